import { setPrinter } from "../printing/set-printer.js";
import { afterClosing } from "./closing.js";
import { requireStep } from "./steps.js";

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

/** What a pass over a mapping gives of each entry. */
export type Part = "key" | "value" | "entry";

/**
 * The base of a container's iterators. Like a `Map`'s, and unlike a generator, one has no `return`: a
 * loop that leaves early, or `const [first] = iterator`, leaves the rest to be read.
 */
export abstract class IteratorBase<T> extends EngineIterator<T> {
  /** A result. Made in one place, it is optimized out of a `for…of`; the compiler cannot follow that. */
  protected step(done: boolean, value: T | undefined): IteratorResult<T, undefined> {
    return { value, done } as IteratorResult<T, undefined>;
  }
}

setPrinter(IteratorBase.prototype, () => "[iterator: can be read once]");

/** Starts a pass over `values`, wrapping the iterator unless it is one of the engine's kind. */
export function engineIterator<T>(values: Iterable<T>): EngineIterator<T> {
  const iterator = values[Symbol.iterator]();
  return iterator instanceof EngineIterator
    ? iterator
    : new MappedIterator(iterator, (value: T) => value);
}

/** Starts a pass that gives what `transform` makes of each of `values`. */
export function mapIterator<T, U>(
  values: Iterable<T>,
  transform: (value: T) => U,
): EngineIterator<U> {
  return new MappedIterator(values[Symbol.iterator](), transform);
}

/** It can be closed if its source can, and otherwise resumed. */
class MappedIterator<T, U> extends IteratorBase<U> {
  private done = false;

  constructor(
    private readonly source: Iterator<T>,
    private readonly transform: (value: T) => U,
  ) {
    super();
    if (source.return) this.return = this.close;
  }

  override next(): IteratorResult<U, undefined> {
    const step = this.done ? undefined : nextOf("iterate", this.source);
    if (step === undefined || step.done) {
      this.done = true;
      return this.step(true, undefined);
    }
    try {
      return this.step(false, this.transform(step.value));
    } catch (error) {
      throw afterClosing([this], error);
    }
  }

  private close(): IteratorResult<U, undefined> {
    // Whether there is more after this is for the source to say.
    if (!this.done) this.source.return?.();
    return this.step(true, undefined);
  }
}

/** The next step of a user's iterator. As in `for…of`, one that is not an object is a `TypeError`. */
export function nextOf<T>(operation: string, iterator: Iterator<T>): IteratorResult<T> {
  const step = iterator.next();
  requireStep(operation, step);
  return step;
}
