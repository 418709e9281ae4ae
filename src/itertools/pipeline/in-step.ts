import { isIterator } from "../../protocols/iterator.js";
import { generatedFromAll } from "./generated.js";
import type { Pass } from "./pass.js";

/**
 * The result of `operation` on `sources` that are read side by side. An iterator that is given twice
 * is opened once, so its items are dealt to its places in turn.
 */
export function inStep<U>(
  operation: string,
  sources: readonly Iterable<unknown>[],
  body: (inputs: readonly Pass<unknown>[]) => Iterator<U>,
): Iterable<U> {
  return generatedFromAll(operation, sources, (open) => {
    const shared = new Map<unknown, Pass<unknown>>();
    return body(
      sources.map((source) => {
        const input = shared.get(source) ?? open(source);
        if (isIterator(source)) shared.set(source, input);
        return input;
      }),
    );
  });
}
