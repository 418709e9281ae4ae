import { isIterator } from "../../protocols/iterator.js";
import { isReiterable } from "../../protocols/reiterable.js";
import { requireSource } from "./arguments.js";
import { openReader, Pipeline } from "./pipeline.js";
import { fused } from "./pipeline-iterator.js";
import { afterClosingDown, type Reader } from "./reader.js";

interface CombineOptions {
  /** Whether every item of the result is a new array of a fixed shape. */
  readonly newRows: boolean;
  /** Whether one iterator may be several of the sources, as in `zip(it, it)`. */
  readonly sharesIterators?: boolean;
}

/** `pipe`, for an operation that has all of its `sources` open at once. */
export function combine<U>(
  operation: string,
  sources: readonly unknown[],
  { newRows, sharesIterators }: CombineOptions,
  makeStage: (inputs: readonly Reader<unknown>[]) => Reader<U>,
): Pipeline<U> {
  for (const source of sources) requireSource(operation, source);
  return new Pipeline(operation, sources.every(isReiterable), newRows, (depth) => {
    const inputs: Reader<unknown>[] = [];
    const shared = new Map<unknown, Reader<unknown>>();
    try {
      // They are checked above.
      for (const source of sources as Iterable<unknown>[]) {
        const input = shared.get(source) ?? openReader(operation, source, depth);
        if (sharesIterators && isIterator(source) && !shared.has(source)) {
          shared.set(source, fused(operation, input));
        }
        inputs.push(shared.get(source) ?? input);
      }
    } catch (error) {
      throw afterClosingDown(inputs, error);
    }
    return makeStage(inputs);
  });
}
