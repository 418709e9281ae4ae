import { wrongKind } from "../errors/describe.js";
import { isDate } from "../internal/keys/date.js";
import { hasContents } from "../internal/keys/equality.js";
import { scramble } from "../internal/keys/scramble.js";
import { isHashable } from "../protocols/hashable.js";
import { isMapping } from "../protocols/mapping.js";
import { isSetLike } from "../protocols/set-like.js";
import { isObject, members } from "../protocols/support/members.js";

/**
 * A 32-bit integer that is the same for values that `equals` calls equal. It is for writing a
 * `hashCode` method: it differs between runs and releases, so never store it.
 *
 * @example
 * hash("ada") === hash("ada"); // => true
 * hash(0) === hash(-0); // => true
 * hash([1, 2]); // throws TypeError
 *
 * @throws {TypeError} if `value` compares by content and is not `Hashable`, as an array does.
 * @complexity O(1), or O(length) for a string
 */
export function hash(value: unknown): number {
  if (typeof value === "string") return hashText(value);
  if (typeof value === "number") return hashNumber(value);
  if (!isObject(value)) return hashText(String(value));
  if (isHashable<unknown>(value)) {
    const code: unknown = value.hashCode();
    if (typeof code !== "number") throw wrongKind("hash", "a number from hashCode()", code);
    return hashNumber(code);
  }
  if (comparesOtherwise(value)) {
    const fix = `it compares by content: ${hashableFormOf(value)}`;
    throw wrongKind("hash", "a hashable value", value, fix);
  }
  return isDate(value) ? hashNumber(value.getTime()) : hashIdentity(value);
}

/** Whether `value` may equal another object by something that has no hash. */
function comparesOtherwise(value: object): boolean {
  if (typeof value === "object" && typeof members(value).equals === "function") return true;
  return hasContents(value);
}

function hashableFormOf(value: object): string {
  // Spreading a large buffer would overflow the stack.
  if (ArrayBuffer.isView(value))
    return 'use its text, such as bytes.join() or buffer.toString("hex")';
  const asTuple = "use tuple(…) with its items spread, as in tuple(...items)";
  if (isMapping(value)) return "use tuple(…) of the values that matter, or new FrozenDict(mapping)";
  return `${asTuple}, or ${isSetLike(value) ? "new FrozenSet(set)" : "give it hashCode() and equals()"}`;
}

/** FNV-1a over UTF-16 code units. */
function hashText(text: string): number {
  let code = 0x811c9dc5 | 0;
  for (let position = 0; position < text.length; position++) {
    code = Math.imul(code ^ text.charCodeAt(position), 0x01000193);
  }
  return code;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  // NaN has many bit patterns, and they are all equal.
  if (Number.isNaN(value)) return 0x7ff80000;
  bits.setFloat64(0, value);
  return scramble(bits.getInt32(0)) ^ bits.getInt32(4);
}

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identitiesGiven = 0;

function hashIdentity(value: object): number {
  let code = identities.get(value);
  if (code === undefined) {
    code = scramble(++identitiesGiven);
    identities.set(value, code);
  }
  return code;
}
