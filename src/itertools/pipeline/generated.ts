import { requireMany } from "../../internal/arguments/kinds.js";
import { afterClosing, closeAll } from "../../internal/passes/closing.js";
import { isReiterable } from "../../protocols/reiterable.js";
import { Pass } from "./pass.js";
import { openReader, Pipeline, staged } from "./pipeline.js";
import { END, type Reader } from "./reader.js";

/**
 * The result of `operation` on `source`, written as a generator. `body` need not clean up: its
 * input is closed when the pass ends, even if that is before `body` has begun.
 */
export function generated<T, U>(
  operation: string,
  source: Iterable<T>,
  body: (input: Pass<T>) => Iterator<U>,
): Iterable<U> {
  return staged(operation, source, (reader) => {
    const input = new Pass(operation, reader);
    return new BodyReader(body(input), [input]);
  });
}

/** Starts a pass over a source. It is closed together with the pass that asked for it. */
export type Open = <T>(source: Iterable<T>) => Pass<T>;

/** As `generated`, for any number of `sources`, which `start` opens as it sees fit. */
export function generatedFromAll<U>(
  operation: string,
  sources: readonly Iterable<unknown>[],
  start: (open: Open) => Iterator<U>,
): Iterable<U> {
  for (const source of sources) requireMany(operation, source);
  return new Pipeline(operation, sources.every(isReiterable), () => {
    const inputs: Pass<unknown>[] = [];
    const open: Open = (source) => {
      const input = new Pass(operation, openReader(operation, source));
      inputs.push(input);
      return input;
    };
    try {
      return new BodyReader(start(open), inputs);
    } catch (error) {
      throw afterClosing(inputs, error);
    }
  });
}

class BodyReader<T> implements Reader<T> {
  constructor(
    private readonly body: Iterator<T>,
    private readonly inputs: readonly Pass<unknown>[],
  ) {}

  read(): T | typeof END {
    const step = this.body.next();
    return step.done ? END : step.value;
  }

  close(): void {
    closeAll([this.body, ...this.inputs]);
  }
}
