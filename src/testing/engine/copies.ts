import { isDate } from "../../internal/keys/date.js";

const copies = /* @__PURE__ */ new WeakSet<object>();

/** Another object with the contents of `sample`, if that is a date, an array or a tuple. */
export function copyOf(sample: unknown): object | undefined {
  const blank = isDate(sample) ? new Date(sample.getTime()) : Array.isArray(sample) && [];
  if (!blank) return undefined;
  Object.setPrototypeOf(blank, Object.getPrototypeOf(sample));
  copies.add(blank);
  Object.defineProperties(blank, Object.getOwnPropertyDescriptors(sample));
  return Object.isFrozen(sample) ? Object.freeze(blank) : blank;
}

/** Whether `copyOf` made `value`. A report says so, since it prints as its sample does. */
export function isCopy(value: object): boolean {
  return copies.has(value);
}
