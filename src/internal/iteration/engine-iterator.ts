import { setPrinter } from "../printing/set-printer.js";
import { afterClosing } from "./closing.js";
import { EngineIterator } from "./iterator-prototype.js";
import { requireStep } from "./steps.js";

export { EngineIterator };

/** Which part of each entry a mapping's iterator gives. */
export type Part = "key" | "value" | "entry";

/**
 * The base of the library's iterators. Like a `Map`'s iterator, and unlike a generator, it has no
 * `return` method. So after `break` or `const [first] = iterator`, the rest can still be read.
 */
export abstract class IteratorBase<T> extends EngineIterator<T> {
  /** Makes a result. If `next` makes it in only one place, the engine optimizes the object away. */
  protected step(done: boolean, value: T | undefined): IteratorResult<T, undefined> {
    return { value, done } as IteratorResult<T, undefined>;
  }
}

setPrinter(IteratorBase.prototype, () => "[iterator: can be read once]");

/** An iterator of `values` that has the engine's iterator helpers, such as `.map`, if any. */
export function engineIterator<T>(values: Iterable<T>): EngineIterator<T> {
  const iterator = values[Symbol.iterator]();
  return iterator instanceof EngineIterator
    ? iterator
    : new MappedIterator(iterator, (value: T) => value);
}

/** An iterator that gives `transform(value)` for each of `values`. */
export function mapIterator<T, U>(
  values: Iterable<T>,
  transform: (value: T) => U,
): EngineIterator<U> {
  return new MappedIterator(values[Symbol.iterator](), transform);
}

/** It has a `return` method only if its source has one. */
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
    // `done` stays as it is, since the source decides whether it has more after closing.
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
