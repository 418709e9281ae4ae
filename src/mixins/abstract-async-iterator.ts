import { baseClassOver } from "../internal/iteration/iterator-prototype.js";
import { isAwaitable } from "../protocols/awaitable.js";
import { declarePrimitives } from "./support/primitives.js";
import { requireEnded, stopSignal } from "./support/stop-signal.js";

/** The prototype of all the engine's async iterators. It has no global name. */
function asyncIteratorPrototype(): object {
  const shared = Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}.prototype));
  if (shared?.[Symbol.asyncIterator]) return shared;
  // A bundler has rewritten that generator as a plain function, so that prototype is out of reach.
  return class {
    [Symbol.asyncIterator]() {
      return this;
    }
  }.prototype;
}

const EngineAsyncIterator: abstract new <T>() => AsyncIterableIterator<T> =
  /* @__PURE__ */ baseClassOver(/* @__PURE__ */ asyncIteratorPrototype());

/**
 * The base class of an async iterator. You write `next()`, and it works in `for await`.
 *
 * @example
 * class Ticks extends AbstractAsyncIterator<number> {
 *   private tick = 0;
 *   async next(): Promise<IteratorResult<number, undefined>> {
 *     return this.tick < 2 ? { done: false, value: ++this.tick } : this.return();
 *   }
 * }
 * const seen: number[] = [];
 * for await (const tick of new Ticks()) seen.push(tick);
 * seen; // => [1, 2]
 */
export abstract class AbstractAsyncIterator<T> extends EngineAsyncIterator<T> {
  /** The next item, or that there is none. */
  abstract override next(): Promise<IteratorResult<T, undefined>>;

  /**
   * Called when a loop leaves early. It only reports the end: override it to release what the
   * iterator holds.
   *
   * @complexity O(1)
   */
  override async return(value?: undefined): Promise<IteratorResult<T, undefined>> {
    return { done: true, value };
  }
}

declarePrimitives(AbstractAsyncIterator, ["next"]);

const EngineAsyncGenerator: abstract new <T, Return, Sent>() => AsyncGenerator<T, Return, Sent> =
  /* @__PURE__ */ baseClassOver(/* @__PURE__ */ asyncIteratorPrototype());

/**
 * The base class of an `AsyncGenerator`. You write `next(sent)` and `throw(error)`, and get `return`.
 *
 * @example
 * class Feed extends AbstractAsyncGenerator<string> {
 *   open = true;
 *   async next(): Promise<IteratorResult<string, void>> {
 *     return this.open ? { done: false, value: "news" } : { done: true, value: undefined };
 *   }
 *   async throw(error: unknown): Promise<never> {
 *     this.open = false;
 *     throw error;
 *   }
 * }
 * const feed = new Feed();
 * for await (const item of feed) if (item === "news") break;
 * feed.open; // => false
 */
export abstract class AbstractAsyncGenerator<
  T,
  Return = void,
  Sent = unknown,
> extends EngineAsyncGenerator<T, Return, Sent> {
  /** Resumes with `sent`, and gives the next item or the result. */
  abstract override next(...sent: [] | [Sent]): Promise<IteratorResult<T, Return>>;

  /** Resumes with `error`. To let it end the generator, clean up and throw it again. */
  abstract override throw(error: unknown): Promise<IteratorResult<T, Return>>;

  /**
   * Ends the generator by passing a private error to `throw`, so that clean-up is written once. As
   * in a native generator, a promise is awaited first, and if it rejects, `throw` gets its reason.
   *
   * @throws {TypeError} if `throw` gives another item instead of ending.
   * @complexity O(1)
   */
  override async return(value: Return | PromiseLike<Return>): Promise<IteratorResult<T, Return>> {
    let result: Return;
    try {
      // Only a promise is waited for, so that a `next` which follows at once finds the generator ended.
      result = isAwaitable<unknown>(value) ? await value : (value as Return);
    } catch (error) {
      return this.throw(error);
    }
    const stop = stopSignal();
    try {
      requireEnded(this, await this.throw(stop));
    } catch (error) {
      if (error !== stop) throw error;
    }
    return { done: true, value: result };
  }
}

declarePrimitives(AbstractAsyncGenerator, ["next", "throw"]);
