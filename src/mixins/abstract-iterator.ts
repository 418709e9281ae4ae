import { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { baseClassOver, iteratorPrototype } from "../internal/iteration/iterator-prototype.js";
import { declarePrimitives } from "./support/primitives.js";
import { requireEnded, stopSignal } from "./support/stop-signal.js";

/**
 * An iterator from `next()`. It iterates itself, and has the engine's helpers (`map`, `toArray`, …)
 * where the engine has them.
 *
 * @example
 * class Countdown extends AbstractIterator<number> {
 *   constructor(private left: number) {
 *     super();
 *   }
 *   next(): IteratorResult<number, undefined> {
 *     return this.left > 0 ? { done: false, value: this.left-- } : this.return();
 *   }
 * }
 * [...new Countdown(3)]; // => [3, 2, 1]
 */
export abstract class AbstractIterator<T> extends EngineIterator<T> {
  /** The next item, or that there is none. */
  abstract override next(): IteratorResult<T, undefined>;

  /**
   * Called when a loop leaves early. It only reports the end, so that iteration can be resumed as an
   * array's can: override it to release what the iterator holds.
   *
   * @complexity O(1)
   */
  override return(value?: undefined): IteratorResult<T, undefined> {
    return { done: true, value };
  }
}

declarePrimitives(AbstractIterator, ["next"]);

const EngineGenerator: abstract new <T, Return, Sent>() => Generator<T, Return, Sent> =
  /* @__PURE__ */ baseClassOver(iteratorPrototype);

/**
 * A `Generator` from `next(sent)` and `throw(error)`.
 *
 * @example
 * class Total extends AbstractGenerator<number, void, number> {
 *   private sum = 0;
 *   private open = true;
 *   next(amount = 0): IteratorResult<number, void> {
 *     this.sum += amount;
 *     return this.open ? { done: false, value: this.sum } : { done: true, value: undefined };
 *   }
 *   throw(error: unknown): never {
 *     this.open = false;
 *     throw error;
 *   }
 * }
 * const total = new Total();
 * total.next(5).value; // => 5
 * total.return();
 * total.next(1).done; // => true
 */
export abstract class AbstractGenerator<T, Return = void, Sent = unknown> extends EngineGenerator<
  T,
  Return,
  Sent
> {
  /** Resumes with `sent`, and gives the next item or the result. */
  abstract override next(...sent: [] | [Sent]): IteratorResult<T, Return>;

  /** Resumes with `error`. To let it end the generator, clean up and throw it again. */
  abstract override throw(error: unknown): IteratorResult<T, Return>;

  /**
   * Ends the generator by passing a private error to `throw`, so that clean-up is written once.
   *
   * @throws {TypeError} if `throw` gives another item instead of ending.
   * @complexity O(1)
   */
  override return(value: Return): IteratorResult<T, Return> {
    const stop = stopSignal();
    try {
      requireEnded(this, this.throw(stop));
    } catch (error) {
      if (error !== stop) throw error;
    }
    return { done: true, value };
  }
}

declarePrimitives(AbstractGenerator, ["next", "throw"]);
