/**
 * The type of the engine's own iterators under the user's compiler and `lib`: it has `.map` and
 * `.toArray` exactly where those of a `Map` do.
 */
export type EngineIterator<T> = ReturnType<ReadonlyMap<T, unknown>["keys"]>;

/** A base class whose instances inherit from `prototype`, which has no constructor to extend. */
export function baseClassOver<Constructor>(prototype: object): Constructor {
  function Base() {}
  Base.prototype = prototype;
  // Only the caller knows what the prototype provides.
  return Base as Constructor;
}

/** The prototype of all the engine's iterators. Before ES2025 it has no global name. */
export const iteratorPrototype: object = /* @__PURE__ */ Object.getPrototypeOf(
  /* @__PURE__ */ Object.getPrototypeOf(/* @__PURE__ */ [].values()),
);

/** The base of a hand-written iterator: it iterates itself, and has the engine's helpers if any. */
export const EngineIterator: abstract new <T>() => EngineIterator<T> =
  /* @__PURE__ */ baseClassOver(iteratorPrototype);
