// What `MapBase` and `SetBase` share. They must stay small in a bundle, so these do less than their
// counterparts in internal/: a message does not describe the value that it got.
import { EngineIterator } from "../../internal/iteration/iterator-prototype.js";

/** An iterator over `values`, or over what `pick` takes from each, that has the engine's helpers. */
export function iterateOver<T, U = T>(
  values: Iterable<T>,
  pick?: (value: T) => U,
): EngineIterator<U> {
  const source = values[Symbol.iterator]();
  // Without `pick`, `U` is `T`.
  return (!pick && source instanceof EngineIterator ? source : new Picking(source, pick)) as never;
}

/** Like the iterator of a `Map`, it can go on after a `break`, unless its source can be closed. */
class Picking<T> extends EngineIterator<unknown> {
  constructor(
    private readonly source: Iterator<T>,
    private readonly pick: (value: T) => unknown = (value) => value,
  ) {
    super();
    if (source.return) this.return = source.return.bind(source);
  }

  override next(): IteratorResult<unknown, undefined> {
    const { done, value } = this.source.next();
    return { value: done ? undefined : this.pick(value), done: !!done } as never;
  }
}

/** Makes the method `name` of `type` its method `other` too. */
export function alias(type: { prototype: object }, name: string, other: PropertyKey): void {
  const method = Object.getOwnPropertyDescriptor(type.prototype, name) as PropertyDescriptor;
  Object.defineProperty(type.prototype, other, method);
}

/** Throws a `TypeError` unless `callback` is a function. */
export function requireCallback(operation: string, callback: unknown): void {
  if (typeof callback !== "function") throw new TypeError(`${operation}: needs a function`);
}
