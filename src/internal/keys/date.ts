import { members } from "../../protocols/support/members.js";

/** Whether `value` is a `Date` from any realm. */
export function isDate(value: unknown): value is Date {
  // The tag is exact but slow to get, so the cheap tests go first.
  return (
    value instanceof Date ||
    (typeof members(value).getTime === "function" &&
      Object.prototype.toString.call(value) === "[object Date]")
  );
}
