import { isIterator } from "../../protocols/iterator.js";
import { isReiterable } from "../../protocols/reiterable.js";
import { requireSource } from "./arguments.js";
import { Pass } from "./pass.js";
import { openReader, Pipeline } from "./pipeline.js";
import { afterClosingDown, type Reader } from "./reader.js";

/** As `staged`, for a `stage` with an input for each of `sources`, all open at once. */
export function sideBySide<U>(
  operation: string,
  sources: readonly unknown[],
  stage: (inputs: readonly Reader<unknown>[]) => Reader<U>,
  { dealing } = { dealing: false },
): Pipeline<U> {
  for (const source of sources) requireSource(operation, source);
  return new Pipeline(operation, sources.every(isReiterable), (depth) => {
    const inputs: Reader<unknown>[] = [];
    const dealt = new Map<unknown, Reader<unknown>>();
    try {
      // They are checked above.
      for (const source of sources as Iterable<unknown>[]) {
        let input = dealt.get(source);
        if (input === undefined) {
          input = openReader(operation, source, depth);
          if (dealing && isIterator(source)) {
            input = new Pass(operation, input);
            dealt.set(source, input);
          }
        }
        inputs.push(input);
      }
    } catch (error) {
      throw afterClosingDown(inputs, error);
    }
    return stage(inputs);
  });
}

/** As `sideBySide`, but an iterator may be given twice: its items are dealt to its places in turn. */
export function inStep<U>(
  operation: string,
  sources: readonly unknown[],
  stage: (inputs: readonly Reader<unknown>[]) => Reader<U>,
): Pipeline<U> {
  return sideBySide(operation, sources, stage, { dealing: true });
}
