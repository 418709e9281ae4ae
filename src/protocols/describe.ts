import { isObject, members } from "./members.js";

const MAX_TEXT = 40;
const MAX_ITEMS = 3;

/** Quotes a value for an error message: short, and without starting an iteration. */
export function describe(value: unknown, nested = false): string {
  if (!isObject(value)) {
    const whole = typeof value === "bigint" ? `${value}n` : String(value);
    const text = whole.length > MAX_TEXT ? `${whole.slice(0, MAX_TEXT)}…` : whole;
    return typeof value === "string" ? JSON.stringify(text) : text;
  }
  const { constructor: maker, at, length } = members(value);
  const kind = members(maker).name || members(value)[Symbol.toStringTag] || "Object";
  if (nested || typeof at !== "function" || typeof length !== "number") return `<${kind}>`;
  const items = Array.from({ length: Math.min(length, MAX_ITEMS) }, (_, position) =>
    describe(at.call(value, position), true),
  );
  return `${kind === "Array" ? "" : kind}[${items.join(", ")}${length > MAX_ITEMS ? ", …" : ""}]`;
}

/** The error for an argument of the wrong kind: the operation, what it needs and what it got. */
export function wrongKind(operation: string, needs: string, got: unknown, fix = ""): TypeError {
  return new TypeError(`${operation}: needs ${needs}, got ${describe(got)}${fix && `; ${fix}`}`);
}
