import { wrongKind } from "../errors/describe.js";
import { isObject, members } from "./support/members.js";

/**
 * Set to `true` on an iterable that counts as one value, so that `flatten` keeps it whole.
 *
 * @example
 * class Path extends Array<string> {
 *   readonly [ATOMIC] = true;
 * }
 * isAtomicIterable(new Path()); // => true
 */
export const ATOMIC: unique symbol = /* @__PURE__ */ Symbol.for("collections-abc.atomic");

/**
 * Set to `true` on an iterable whose every iteration starts from the beginning, or to `false` on one that only looks
 * as if it did.
 *
 * @example
 * class Lines {
 *   readonly [REITERABLE] = false;
 *   *[Symbol.iterator]() {
 *     yield "read from a socket";
 *   }
 * }
 * isReiterable(new Lines()); // => false
 */
export const REITERABLE: unique symbol = /* @__PURE__ */ Symbol.for("collections-abc.reiterable");

/**
 * Set to `true` on a set, or to `false` on something that only has a set's members.
 *
 * @example
 * class Tags extends Set<string> {
 *   readonly [SET_LIKE] = false;
 * }
 * isSetLike(new Tags()); // => false
 */
export const SET_LIKE: unique symbol = /* @__PURE__ */ Symbol.for("collections-abc.set-like");

/**
 * Set to `true` on a mapping, or to `false` on something that only has a mapping's members.
 *
 * @example
 * class Registry extends Map<string, number> {
 *   readonly [MAPPING] = false;
 * }
 * isMapping(new Registry()); // => false
 */
export const MAPPING: unique symbol = /* @__PURE__ */ Symbol.for("collections-abc.mapping");

/**
 * States the key equality of your set or mapping. If `has` accepts other spellings of a key, write a
 * method that takes such a key, and returns it as iteration gives it. If `has` accepts only the keys
 * that iteration gives, write `readonly [STORED_KEY] = false`, and set operations skip a scan.
 *
 * @example
 * class Headers extends Map<string, string> {
 *   override has(name: string) {
 *     return super.has(name.toLowerCase());
 *   }
 *   [STORED_KEY](name: string) {
 *     return name.toLowerCase();
 *   }
 * }
 * keysView(new Headers([["host", "a"]])).sub(["HOST"]).size; // => 0
 */
export const STORED_KEY: unique symbol = /* @__PURE__ */ Symbol.for("collections-abc.stored-key");

type Brand = typeof ATOMIC | typeof REITERABLE | typeof SET_LIKE | typeof MAPPING;

interface Registration {
  readonly prototype: object;
  readonly brand: Brand;
  readonly claim: boolean;
}

/** Newest first. Programs register a handful of classes, so a list is as fast as a table. */
let registrations: readonly Registration[] = [];

/**
 * Brands a class that you do not own, and its subclasses, without touching it. `claim` is the
 * brand's value: `false` opts out. The newest registration of a class wins.
 *
 * @example
 * const undo = register(Float64Array, ATOMIC);
 * isAtomicIterable(new Float64Array(3)); // => true
 * undo();
 * isAtomicIterable(new Float64Array(3)); // => false
 *
 * @returns a function that undoes this registration.
 * @throws {TypeError} if `type` is not a class or `brand` is not one of the four brands.
 */
export function register(
  type: abstract new (...args: never[]) => unknown,
  brand: Brand,
  claim = true,
): () => void {
  const { prototype } = members(type);
  if (typeof type !== "function" || !isObject(prototype)) {
    throw wrongKind("register", "a class", type);
  }
  if (![ATOMIC, REITERABLE, SET_LIKE, MAPPING].includes(brand)) {
    throw wrongKind("register", "ATOMIC, REITERABLE, SET_LIKE or MAPPING", brand);
  }
  if (typeof claim !== "boolean") throw wrongKind("register", "true or false as the claim", claim);
  const registration: Registration = { prototype, brand, claim };
  registrations = [registration, ...registrations];
  return () => {
    registrations = registrations.filter((other) => other !== registration);
  };
}

/**
 * What `value` says about `brand`, if anything. `declared` is its member of that name, which the
 * caller reads because a read with a fixed key is several times faster.
 */
export function claimOf(value: unknown, brand: Brand, declared: unknown): boolean | undefined {
  const claim = registrations.length > 0 ? (nearestClaim(value, brand) ?? declared) : declared;
  return typeof claim === "boolean" ? claim : undefined;
}

/** The nearest statement in the prototype chain wins, as it would between two members. */
function nearestClaim(value: unknown, brand: Brand): boolean | undefined {
  for (let owner = value; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    for (const { prototype, brand: registered, claim } of registrations) {
      if (prototype === owner && registered === brand) return claim;
    }
    if (Object.hasOwn(owner, brand)) break;
  }
  return undefined;
}
