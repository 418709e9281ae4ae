import { members } from "../../protocols/support/members.js";

/** Whether `set` iterates as its class `type` does, so that its storage may be read directly. */
export function iteratesAs(
  set: Iterable<unknown>,
  type: { prototype: Iterable<unknown> },
): boolean {
  const { prototype } = type;
  return (
    members(set).iterate === members(prototype).iterate &&
    set[Symbol.iterator] === prototype[Symbol.iterator]
  );
}
