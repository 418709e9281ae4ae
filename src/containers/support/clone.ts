/**
 * An object of the same class as `source` with the same fields, for a `copy` to give storage of its
 * own. Only the constructor of `base` runs, since a subclass's may take any arguments.
 */
export function clone<T extends object>(base: abstract new () => object, source: T): T {
  return Object.assign(Reflect.construct(base, [], source.constructor), source);
}
