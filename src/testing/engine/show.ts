import { describe } from "../../errors/describe.js";
import { isSequence } from "../../protocols/sequence.js";
import { isObject, members } from "../../protocols/support/members.js";
import { isCopy } from "./copies.js";

const MAX_DEPTH = 4;

/**
 * Writes a value for a report, as source code where there is any. Unlike `describe` it leaves no
 * item out, since any of them may be the one that differs. It starts no iteration of a user's.
 */
export function show(value: unknown, depth = 0): string {
  const text = write(value, depth);
  return isObject(value) && isCopy(value) ? `copyOf(${text})` : text;
}

function write(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object.is(value, -0)) return "-0";
  if (!isObject(value) || typeof value === "function") return describe(value);
  if (depth >= MAX_DEPTH) return describe(value, true);

  const inner = (item: unknown) => show(item, depth + 1);
  const list = (items: ArrayLike<unknown>) => `[${Array.from(items, inner).join(", ")}]`;
  const kind = members(members(value).constructor).name;
  if (kind === "Array" && Array.isArray(value)) return list(value);
  if (value instanceof Date) return `new Date(${inner(value.toJSON())})`;
  if (kind === "Set" && value instanceof Set) return `new Set(${list([...value])})`;
  if (kind === "Map" && value instanceof Map) return `new Map(${list([...value])})`;
  if (isSequence(value)) {
    return `${kind}${list(Array.from({ length: value.length }, (_, index) => value.at(index)))}`;
  }
  const fields = Object.entries(value).map(
    ([name, field]) => `${/^[a-z_$][\w$]*$/i.test(name) ? name : inner(name)}: ${inner(field)}`,
  );
  const body = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
  return kind && kind !== "Object" ? `${kind} ${body}` : body;
}
