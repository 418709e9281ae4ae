import { isDate } from "../../internal/keys/date.js";
import { isObject } from "../../protocols/support/members.js";

const copies = /* @__PURE__ */ new WeakSet<object>();

/** Another object with the contents of `sample`, if that is a date, an array or a tuple. */
export function copyOf(sample: unknown): object | undefined {
  if (isDate(sample)) return fill(new Date(sample.getTime()), sample);
  return Array.isArray(sample) ? fill([], sample) : undefined;
}

/** Values that a custom key equality may take for `sample`: a copy, or a text in another case. */
export function respellings(sample: unknown): unknown[] {
  if (typeof sample === "string") return [sample.toLowerCase(), sample.toUpperCase()];
  const isPlain = isObject(sample) && Object.getPrototypeOf(sample) === Object.prototype;
  const copy = isPlain ? fill({}, sample) : copyOf(sample);
  return copy ? [copy] : [];
}

/** Whether `value` is one of these copies. A report says so, since it prints as its sample does. */
export function isCopy(value: object): boolean {
  return copies.has(value);
}

function fill(blank: object, sample: object): object {
  Object.setPrototypeOf(blank, Object.getPrototypeOf(sample));
  copies.add(blank);
  Object.defineProperties(blank, Object.getOwnPropertyDescriptors(sample));
  return Object.isFrozen(sample) ? Object.freeze(blank) : blank;
}
