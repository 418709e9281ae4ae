import { wrongKind } from "../errors/describe.js";
import { isObject } from "../protocols/support/members.js";
import type { AbstractCollection } from "./abstract-collection.js";
import type { AbstractMapping } from "./abstract-mapping.js";
import type { AbstractMutableMapping } from "./abstract-mutable-mapping.js";
import type { AbstractMutableSequence } from "./abstract-mutable-sequence.js";
import type { AbstractMutableSet } from "./abstract-mutable-set.js";
import type { AbstractSequence } from "./abstract-sequence.js";
import type { AbstractSet } from "./abstract-set.js";
import type { MapBase, ReadonlyMapBase } from "./map-base.js";
import type { ReadonlySetBase, SetBase } from "./set-base.js";
import { collectionBases } from "./support/primitives.js";

type AnyClass = abstract new (...args: never[]) => object;

/**
 * A subclass of `Base` that also has the methods of a collection base, for a class that must extend
 * something else. `Base` keeps its constructor.
 *
 * If both have a member of the same name, that of `Base` is used. The compiler then accepts calls to
 * either signature, so override that member with one that satisfies both.
 *
 * @example
 * class Countdown extends mixin(EventTarget, AbstractSequence)<number> {
 *   readonly length = 3;
 *   protected getItem(index: number) {
 *     return this.length - index;
 *   }
 * }
 * new Countdown().slice(1); // => [2, 1]
 * new Countdown() instanceof EventTarget; // => true
 *
 * @throws {TypeError} unless `Base` is a class, and `Abstract` a collection base, such as `MapBase`.
 * @complexity O(1)
 */
// An overload for each base: one generic signature would lose the check for missing primitives. `B`
// keeps a user's declarations in terms of `typeof Base`, whose parameters may have no public names.
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof AbstractMutableMapping,
): Omit<Class, "prototype"> &
  (abstract new <K, V, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & AbstractMutableMapping<K, V>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof AbstractMapping,
): Omit<Class, "prototype"> &
  (abstract new <K, V, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & AbstractMapping<K, V>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof AbstractMutableSequence,
): Omit<Class, "prototype"> &
  (abstract new <T, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & AbstractMutableSequence<T>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof AbstractSequence,
): Omit<Class, "prototype"> &
  (abstract new <T, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & AbstractSequence<T>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof AbstractMutableSet,
): Omit<Class, "prototype"> &
  (abstract new <T, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & AbstractMutableSet<T>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof AbstractSet,
): Omit<Class, "prototype"> &
  (abstract new <T, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & AbstractSet<T>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof MapBase,
): Omit<Class, "prototype"> &
  (abstract new <K, V, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & MapBase<K, V>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof ReadonlyMapBase,
): Omit<Class, "prototype"> &
  (abstract new <K, V, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & ReadonlyMapBase<K, V>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof SetBase,
): Omit<Class, "prototype"> &
  (abstract new <T, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & SetBase<T>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof ReadonlySetBase,
): Omit<Class, "prototype"> &
  (abstract new <T, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & ReadonlySetBase<T>);
export function mixin<Class extends AnyClass>(
  Base: Class,
  Abstract: typeof AbstractCollection,
): Omit<Class, "prototype"> &
  (abstract new <T, B extends Class = Class>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & AbstractCollection<T>);
export function mixin(Base: abstract new () => object, Abstract: { prototype: object }): unknown {
  if (typeof Base !== "function" || !isObject(Base.prototype)) {
    throw wrongKind("mixin", "a class to extend", Base);
  }
  if (!collectionBases.has(Abstract)) {
    throw wrongKind("mixin", "a collection base, such as AbstractMapping, second", Abstract);
  }
  abstract class Mixed extends Base {}
  // Nearest first, so that an override is the one that is taken.
  for (const layer of prototypesOf(Abstract)) {
    for (const key of Reflect.ownKeys(layer)) {
      const member = Object.getOwnPropertyDescriptor(layer, key);
      if (member && !(key in Mixed.prototype)) Object.defineProperty(Mixed.prototype, key, member);
    }
  }
  return Object.defineProperty(Mixed, "name", { value: Base.name });
}

function* prototypesOf({ prototype }: { prototype: object }): Iterable<object> {
  for (let layer = prototype; layer !== Object.prototype; layer = Object.getPrototypeOf(layer)) {
    yield layer;
  }
}
