/**
 * The type of the engine's own iterators under the user's compiler and `lib`: it has `.map` and
 * `.toArray` exactly where those of a `Map` do.
 */
export type EngineIterator<T> = ReturnType<ReadonlyMap<T, unknown>["keys"]>;

/** A base class whose instances inherit from `prototype`, which has no constructor to extend. */
export function baseClassOver<Constructor>(prototype: object): Constructor {
  function Base() {}
  Base.prototype = prototype;
  // What the prototype provides is known to the caller alone.
  return Base as Constructor;
}

/** The prototype of all the engine's iterators. Before ES2025 it has no global name. */
export const iteratorPrototype: object = /* @__PURE__ */ Object.getPrototypeOf(
  /* @__PURE__ */ Object.getPrototypeOf(/* @__PURE__ */ [].values()),
);

/** The base of a hand-written iterator: it iterates itself, and has the engine's helpers if any. */
export const EngineIterator: abstract new <T>() => EngineIterator<T> =
  /* @__PURE__ */ baseClassOver(iteratorPrototype);

/** An iterator of the engine's kind from its `next`. It is several times faster than a generator. */
export function iteratorFrom<T>(
  next: () => { value: T | undefined; done: boolean },
): EngineIterator<T> {
  const iterator: EngineIterator<T> = Object.create(iteratorPrototype);
  // `value` is `undefined` only when `done`, which the caller's type does not say.
  iterator.next = next as () => IteratorResult<T, undefined>;
  return iterator;
}

/** Starts a pass over `values`, wrapping the iterator unless it is one of the engine's kind. */
export function engineIterator<T>(values: Iterable<T>): EngineIterator<T> {
  const iterator = values[Symbol.iterator]();
  return iterator instanceof EngineIterator
    ? iterator
    : delegateTo({ [Symbol.iterator]: () => iterator });
}

function* delegateTo<T>(values: Iterable<T>): EngineIterator<T> {
  yield* values;
}
