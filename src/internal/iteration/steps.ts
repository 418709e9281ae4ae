import { wrongKind } from "../../errors/describe.js";
import { isObject, members } from "../../protocols/support/members.js";

/** Throws a `TypeError` unless `iterator`, which a source gave, has a `next` method. */
export function requireIterator(operation: string, iterator: unknown): void {
  if (typeof members(iterator).next !== "function") {
    throw wrongKind(operation, "its source to give an iterator, with a next method", iterator);
  }
}

/** Throws a `TypeError` unless `step`, which `next()` gave, is an object, as `for…of` does. */
export function requireStep(operation: string, step: unknown): void {
  if (!isObject(step)) throw wrongKind(operation, "{ done, value } from next()", step);
}
