import { CollectionBase } from "../mixins/support/collection-base.js";
import { REITERABLE } from "../protocols/brands.js";
import { isObject } from "../protocols/support/members.js";

/** Whether `value` has an `Abstract…` collection class as its base, or mixed in. */
export function hasBase(value: unknown): value is CollectionBase<unknown> {
  // `mixin` copies members, so `instanceof` would miss it. This getter is in every copy.
  const brandOf = (owner: object) => Object.getOwnPropertyDescriptor(owner, REITERABLE)?.get;
  const brand = brandOf(CollectionBase.prototype);
  for (let owner = value; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    if (brandOf(owner) === brand) return true;
  }
  return false;
}
