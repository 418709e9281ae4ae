/** The one member of `Map` and `Set` that the mutable bases lack. */
export interface Tagged {
  /** It is `"Object"`: Vue does not observe what has any other tag of its own. */
  readonly [Symbol.toStringTag]: string;
}

/** Makes the instances of `type` `Tagged`. The class says so by merging with an interface. */
export function tagAsObject(type: { prototype: Tagged }): void {
  Object.defineProperty(type.prototype, Symbol.toStringTag, {
    configurable: true,
    get: () => "Object",
    set(this: object, tag: unknown) {
      // A subclass may assign a tag. lodash assigns `undefined` for a moment, which is no change.
      if (tag !== undefined) Reflect.set({}, Symbol.toStringTag, tag, this);
    },
  });
}
