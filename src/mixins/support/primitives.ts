/** The classes that `mixin` accepts. Each adds itself, so that `mixin` imports none of them. */
export const collectionBases: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** States that `base` is a base for collections, whose subclasses must define `primitives`. */
export function declareBase(base: { name: string; prototype: object }, primitives: string[]): void {
  collectionBases.add(base);
  declarePrimitives(base, primitives);
}

/**
 * Makes a primitive that a subclass forgot an error that names it. TypeScript rejects such a class,
 * but plain JavaScript would read a missing `size` as `undefined` and give wrong answers.
 *
 * The check waits for first use because a primitive may be a field, which does not exist yet while
 * the base constructor runs.
 */
export function declarePrimitives(
  base: { name: string; prototype: object },
  names: string[],
): void {
  for (const name of names) {
    const missing = function (this: object): never {
      throw new TypeError(`${this.constructor.name} must define ${name} to extend ${base.name}`);
    };
    const assign = function (this: object, value: unknown): void {
      // The empty object has no setter, so `this` gets an ordinary field.
      Reflect.set({}, name, value, this);
    };
    Object.defineProperty(
      base.prototype,
      name,
      name === "size" || name === "length"
        ? { get: missing, set: assign, configurable: true }
        : { value: missing, writable: true, configurable: true },
    );
  }
}
