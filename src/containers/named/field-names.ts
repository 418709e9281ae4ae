import { ValueError } from "../../errors/classes.js";
import { describe, wrongKind } from "../../errors/describe.js";
import { readMany, requireBoolean } from "../../internal/arguments/kinds.js";
import { TupleArray } from "../tuple.js";

/** What a named tuple has besides an array's members. `size` would be taken for its length. */
const OWN_NAMES = ["size", "replace", "asObject"];

/** Checks the names of a tuple's fields. With `rename`, one that will not do is `_` and its position. */
export function readFieldNames(names: Iterable<string>, rename: boolean): string[] {
  requireBoolean("namedtuple", "rename", rename);
  const seen = new Set<string>(OWN_NAMES);
  return readMany("namedtuple", names).map((name, position) => {
    if (typeof name !== "string") throw wrongKind("namedtuple", "a string as a field", name);
    const isTaken = seen.has(name) || name in TupleArray.prototype || /^\d*$/.test(name);
    seen.add(name);
    // A name such as `_2` is kept for the field at that position.
    if (rename) return isTaken || /^_\d+$/.test(name) ? `_${position}` : name;
    if (!isTaken) return name;
    throw new ValueError(
      `namedtuple: the field name ${describe(name)} is taken; choose another, or pass { rename: true }`,
    );
  });
}
