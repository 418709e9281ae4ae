import { ValueError } from "../errors/classes.js";
import { notFound } from "../errors/missing.js";
import { requireWhole } from "../internal/arguments/numbers.js";
import { clampedBoundary, strictBoundary } from "../internal/arguments/positions.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { AbstractSequence } from "../mixins/abstract-sequence.js";
import { PipelineIterator } from "./pipeline/pipeline-iterator.js";
import { END, stage } from "./pipeline/reader.js";

/**
 * The whole numbers from `start` (default 0) up to but not including `stop`, `step` apart. The result is
 * a sequence, but it does not store the numbers.
 *
 * @example
 * [...range(3)]; // => [0, 1, 2]
 * [...range(10, 0, -4)]; // => [10, 6, 2]
 * range(0, 1e15, 5).index(1e12); // => 2e11
 *
 * @throws {TypeError} if an argument is not a safe integer.
 * @throws {ValueError} if `step` is 0, or the ends are more than `Number.MAX_SAFE_INTEGER` apart.
 * @complexity O(1), as are its `length`, `at`, `contains`, `includes`, `index` and `count`
 */
export function range(stop: number): AbstractSequence<number>;
export function range(start: number, stop: number, step?: number): AbstractSequence<number>;
export function range(...args: [number, number?, number?]): AbstractSequence<number> {
  // Counting the arguments means that `range(1, undefined)` is an error, and not `range(1)`.
  const [start, stop, step = 1] = args.length < 2 ? [0, args[0]] : args;
  requireWhole("range", "start", start);
  requireWhole("range", "stop", stop);
  requireWhole("range", "step", step);
  if (step === 0) throw new ValueError("range: step must not be 0; use repeat for one value");
  if (!Number.isSafeInteger(stop - start)) {
    throw new ValueError(`range: ${start} and ${stop} are too far apart to count between exactly`);
  }
  // Adding 0 turns -0 into 0.
  return new Range(start + 0, step, Math.max(Math.ceil((stop - start) / step), 0));
}

class Range extends AbstractSequence<number> {
  constructor(
    private readonly start: number,
    private readonly step: number,
    readonly length: number,
  ) {
    super();
  }

  protected getItem(index: number): number {
    return this.start + index * this.step;
  }

  override [Symbol.iterator](): EngineIterator<number> {
    const { start, step, length } = this;
    let index = 0;
    const read = () => (index < length ? start + index++ * step : END);
    return new PipelineIterator("range", stage<number>(undefined, read));
  }

  override contains(value: number): boolean {
    return this.positionOf(value) >= 0;
  }

  override includes(value: number, fromIndex?: number): boolean {
    return this.positionOf(value) >= clampedBoundary(fromIndex, this.length);
  }

  override index(value: number, start = 0, stop = Infinity): number {
    const from = strictBoundary("index", start, this.length);
    const to = strictBoundary("index", stop, this.length);
    const position = this.positionOf(value);
    if (position < from || position >= to) throw notFound("index", value);
    return position;
  }

  override count(value: number): number {
    return this.contains(value) ? 1 : 0;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Range)) return super.equals(other);
    return this.length === other.length && this.at(0) === other.at(0) && this.at(1) === other.at(1);
  }

  /** The position of `value`, or -1. */
  private positionOf(value: number): number {
    if (typeof value !== "number") return -1;
    // No other position can hold `value`. Looking it up checks the sign, bounds and rounding at once.
    const position = Math.abs(Math.round((value - this.start) / this.step));
    return this.at(position) === value ? position : -1;
  }
}
