import { ValueError } from "../errors/classes.js";
import { requireBoolean } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { splitSources } from "./pipeline/arguments.js";
import { combine } from "./pipeline/combine.js";
import { fused } from "./pipeline/pipeline-iterator.js";
import { END, type Inputs, isEnd, type Reader } from "./pipeline/reader.js";
import type { ReiterableSources, Sources } from "./pipeline/sources.js";

/** The options of the sync and the async `zip`. */
export type ZipOptions = {
  /** Whether sources of different lengths are a `ValueError`. Default: `false`. */
  readonly strict?: boolean | undefined;
};

/**
 * Rows of one item from each source, until the shortest ends. The longer ones are then closed.
 *
 * @example
 * [...zip(["a", "b"], count(1))]; // => [["a", 1], ["b", 2]]
 * [...zip(["a", "b"], [1], { strict: true })]; // throws ValueError
 *
 * @throws {ValueError} with `strict`, when one source ends before another.
 * @complexity O(k) a row, for k sources
 */
export function zip<Items extends unknown[]>(
  ...sources: ReiterableSources<Items>
): Reiterable<Items>;
export function zip<Items extends unknown[]>(...sources: Sources<Items>): NonStringIterable<Items>;
export function zip<Items extends unknown[]>(
  ...args: [...sources: ReiterableSources<Items>, options: ZipOptions]
): Reiterable<Items>;
export function zip<Items extends unknown[]>(
  ...args: [...sources: Sources<Items>, options: ZipOptions]
): NonStringIterable<Items>;
export function zip(...args: unknown[]): Iterable<unknown[]> {
  const [sources, strict] = readZipArguments(args);
  return combine("zip", sources, { newRows: true, sharesIterators: true }, (inputs) => {
    if (!strict) return new ZipReader(inputs);
    const fusedInputs = inputs.map((input) => fused("zip", input));
    return new ZipReader(fusedInputs, requireAllEnded);
  });
}

/** The stage behind `zip`. `atEnd` is told which input was the first to end. */
export class ZipReader<T> implements Reader<T[]> {
  private readonly row: T[] = [];
  private filled = 0;

  constructor(
    private readonly inputs: readonly Reader<T>[],
    private readonly atEnd?: (inputs: readonly Reader<T>[], ended: number) => void,
  ) {}

  read(): T[] | typeof END {
    const { inputs, row } = this;
    if (inputs.length === 0) return END;
    for (; this.filled < inputs.length; this.filled++) {
      const item = (inputs[this.filled] as Reader<T>).read();
      if (isEnd(item)) {
        this.atEnd?.(inputs, this.filled);
        return END;
      }
      row[this.filled] = item;
    }
    this.filled = 0;
    return row.slice();
  }

  close(): Inputs {
    return this.inputs;
  }
}

/** Throws unless every input ends in the same row as the one at `ended`, the first to do so. */
function requireAllEnded(inputs: readonly Reader<unknown>[], ended: number): void {
  const longer = ended > 0 ? 0 : inputs.findIndex((input) => !isEnd(input.read()));
  if (longer >= 0) throw unequalLengths(ended, longer, "or use zipLongest to fill in");
}

/** Splits the arguments of the sync or async `zip` into its sources and its `strict` option. */
export function readZipArguments(args: readonly unknown[]): [readonly unknown[], boolean] {
  const [sources, { strict = false }] = splitSources("zip", args, ["strict"]);
  requireBoolean("zip", "strict", strict);
  return [sources, strict];
}

/** The error for a strict `zip` whose source at `ended` is shorter than the one at `longer`. */
export function unequalLengths(ended: number, longer: number, otherFix = ""): ValueError {
  return new ValueError(
    `zip: source ${ended + 1} ended before source ${longer + 1}; leave out strict to stop there${otherFix && `, ${otherFix}`}`,
  );
}
