import { describe } from "../../errors/describe.js";
import { STORED_KEY } from "../../protocols/brands.js";
import { isHashable } from "../../protocols/hashable.js";
import { members } from "../../protocols/support/members.js";
import { isReactive, toRaw } from "../hosts/reactive.js";
import { canonicalKeys, type Intern } from "./canonical-keys.js";

/** What `find` gives for a value that stands for no key. It never reaches a user. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol("absent");

/** What a set and a mapping have in common. */
export interface Keyed {
  has(key: unknown): boolean;
  keys(): Iterable<unknown>;
}

/**
 * How a set or mapping tells its keys apart, for the length of one operation. Every method,
 * operator, view and comparison asks through this.
 */
export interface Membership {
  /** The keys, as iteration gives them. */
  keys(): Iterable<unknown>;
  /** The key that `value` stands for, or `ABSENT`. */
  find(value: unknown): unknown;
  /** Gives one value for all that are the same key, so that a native `Set` can hold keys. */
  readonly intern: Intern;
  /**
   * Where its own idea of sameness comes from, such as a comparator. Without one, keys are the same
   * as in a `Map`, and `Hashable`s by value.
   */
  readonly idea?: unknown;
  /** Whether its keys are the entries of a mapping. */
  readonly ofEntries?: boolean;
  /** The collection whose `has` may accept a value that is not its key, and which does not say. */
  readonly unsure?: Keyed | undefined;
}

const declared = /* @__PURE__ */ new WeakMap<object, (self: never) => Membership>();

/** Says how the `has` of `prototype` tells keys apart. A subclass that overrides it is on its own. */
export function declareMembership<Self extends Keyed>(
  prototype: Pick<Self, "has">,
  membership: (self: Self) => Membership,
): void {
  declared.set(prototype.has, membership);
}

/** Whether `has` is a method whose idea of sameness is known: the engine's, or one of ours. */
export function isKnownHas(has: object): boolean {
  return isNativeHas(has) || declared.has(has);
}

/** The membership of any set or mapping. */
export function membershipOf(collection: Keyed): Membership {
  const { has } = collection;
  const known = declared.get(has);
  if (known) return known(collection as never);
  if (isNativeHas(has)) return byIdentity(collection);
  if (typeof members(collection)[STORED_KEY] === "function") return byStoredKey(collection, has);
  return { ...byIdentity(collection), idea: has, unsure: collection };
}

/** The membership of a collection whose `has` finds `Hashable`s by value, and is otherwise a `Map`'s. */
export function byValue(collection: Keyed): Membership {
  const intern = canonicalKeys();
  const plain: Membership = {
    keys: () => collection.keys(),
    find: (value) => (collection.has(value) ? value : ABSENT),
    intern,
  };
  // Behind Vue, an object and its proxy are one key.
  if (!isReactive(collection)) return plain;
  return { ...plain, idea: toRaw, intern: (key) => intern(toRaw(key)) };
}

/** The membership of a collection that may hold `Hashable`s by identity, as a native one does. */
export function byIdentity(collection: Keyed): Membership {
  const intern = canonicalKeys();
  let hashables: Set<unknown> | undefined;
  return {
    ...byValue(collection),
    find(value) {
      if (collection.has(value)) return value;
      if (!isHashable(value)) return ABSENT;
      hashables ??= new Set([...collection.keys()].filter(isHashable).map(intern));
      const key = intern(value);
      return hashables.has(key) ? key : ABSENT;
    },
  };
}

/** The membership of a collection that has a `[STORED_KEY]` method. */
export function byStoredKey(collection: Keyed, idea: unknown): Membership {
  const stating = collection as Keyed & { [STORED_KEY](key: unknown): unknown };
  return {
    ...byValue(collection),
    find: (value) => (collection.has(value) ? stating[STORED_KEY](value) : ABSENT),
    idea,
  };
}

/** Whether it takes more for one key than a `Map` does, `Hashable`s aside. */
export function hasOwnIdea({ idea, ofEntries }: Membership): boolean {
  return idea !== undefined || ofEntries === true;
}

/** Whether `value` stands for one of the keys. */
export function holds(membership: Membership, value: unknown): boolean {
  return membership.find(value) !== ABSENT;
}

/** The error for a `value` that `collection` has, without saying under which key. */
export function unknownKey(operation: string, collection: object, value: unknown): TypeError {
  return new TypeError(
    `${operation}: ${describe(collection)} has ${describe(value)} but does not iterate it, so which key that stands for is not known; give its class a method [STORED_KEY](key) that returns the key as it is stored`,
  );
}

function isNativeHas(has: object): boolean {
  return has === Set.prototype.has || has === Map.prototype.has;
}
