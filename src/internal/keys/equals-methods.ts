import { members } from "../../protocols/support/members.js";

// Which `equals` method decides. One of ours only compares contents, so it need not be called; any
// other is trusted.

/** A further test that two collections with equal contents must pass. */
type Condition = (self: never, other: unknown) => boolean;

const contentMethods = /* @__PURE__ */ new WeakMap<object, Condition>();

/**
 * Declares that the `equals` of `prototype` is `condition` and `equalsByContent`, and no more. Nested
 * instances are then compared without calling it, and so without using up the stack.
 */
export function comparesByContent(
  prototype: { equals(other: unknown): boolean },
  condition: Condition = () => true,
): void {
  contentMethods.set(prototype.equals, condition);
}

/** What the `equals` method of `self` says of `other`; `undefined` if it leaves that to contents. */
export function askOwnEquals(self: unknown, other: unknown): boolean | undefined {
  if (typeof self !== "object") return undefined;
  const method = members(self).equals;
  // A Buffer's `equals` throws on anything but bytes, and its contents give the same answer.
  if (typeof method !== "function" || ArrayBuffer.isView(self)) return undefined;
  const condition = contentMethods.get(method);
  if (!condition) return Boolean(method.call(self, other));
  return condition(self as never, other) ? undefined : false;
}

/** The values that are being asked on a collection's behalf, each with that collection. */
const asking: [other: unknown, self: object][] = [];

/** Lets `other` answer for a collection of ours, unless it is `other` that passed the question on. */
export function askOther(self: object, other: unknown): boolean | undefined {
  if (members(other).equals === members(self).equals) return undefined;
  if (asking.some(([asked, about]) => asked === other && about === self)) return undefined;
  asking.push([other, self]);
  try {
    return askOwnEquals(other, self);
  } finally {
    asking.pop();
  }
}
