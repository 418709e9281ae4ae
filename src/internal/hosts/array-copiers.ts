import { members } from "../../protocols/support/members.js";

// Tools copy an array by calling its constructor with its length, and then assigning the items. To a
// named tuple, that call gives a value for the first field.

/** A class of named tuples. */
export type Class = abstract new (...values: never[]) => unknown[];

/** An array of class `type` with nothing in it yet, made without its constructor. */
export function blank(type: Class, length: number): unknown[] {
  return Reflect.construct(Array, [length], type);
}

/**
 * Fills and freezes a tuple that a copier may have asked for. lodash's assignments would fail in
 * silence, and leave it with the wrong values; these throw.
 */
export function fillLoudly(tuple: unknown[], items: readonly unknown[]): void {
  for (const [position, item] of items.entries()) {
    Object.defineProperty(tuple, position, { enumerable: true, get: () => item, set: rejectWrite });
  }
  Object.freeze(tuple);
}

function rejectWrite(this: object): never {
  throw new TypeError(
    `${this.constructor.name}: a tuple cannot change; to copy it deeply, use cloneDeepWith and return tuples as they are`,
  );
}

const offering = /* @__PURE__ */ new WeakSet<Class>();

/**
 * Jest, to draw a diff, takes the constructor from the prototype and not from the tuple. There it
 * finds a stand-in for the class that, given just the length, makes a blank.
 */
export function offerBlanks(type: Class): void {
  if (offering.has(type)) return;
  offering.add(type);
  const standIn = new Proxy(type, {
    construct: (_, values) =>
      values.length === 1 && values[0] === members(members(type).fields).length
        ? blank(type, values[0])
        : Reflect.construct(type, values),
  });
  Reflect.defineProperty(type.prototype, "constructor", {
    get(this: unknown) {
      return this === type.prototype ? standIn : type;
    },
  });
}
