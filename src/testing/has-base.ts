import { CollectionBase } from "../mixins/support/collection-base.js";
import { REITERABLE } from "../protocols/brands.js";
import { isObject } from "../protocols/support/members.js";

/** Whether `value` has an `Abstract…` collection class, of any copy of the library, as a base. */
export function hasBase(value: unknown): value is CollectionBase<unknown> {
  for (let owner = value; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    const brand = brandGetter(owner);
    if (brand === undefined) continue;
    // `mixin` copies the getter, where `instanceof` would see nothing.
    if (brand === brandGetter(CollectionBase.prototype)) return true;
    if (owner.constructor.name === "CollectionBase") return true;
  }
  return false;
}

/** If `value` gets `method` from the class that was given to `mixin`, the name of the class that has it. */
export function ownerBeneathMixin(value: object, method: string): string | undefined {
  let isBeneath = false;
  for (let owner: unknown = value; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, method)) return isBeneath ? owner.constructor.name : undefined;
    isBeneath ||= hasBase(owner) && !hasBase(Object.getPrototypeOf(owner));
  }
  return undefined;
}

function brandGetter(owner: object): unknown {
  return Object.getOwnPropertyDescriptor(owner, REITERABLE)?.get;
}
