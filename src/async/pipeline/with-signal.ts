import { type Abortable, unlessAborted } from "../../internal/iteration/abort.js";
import type { AsyncReader } from "./reader.js";

/** `input`, with reads that reject as soon as `signal` is aborted. */
export function withSignal<T>(
  input: AsyncReader<T>,
  signal: Abortable | undefined,
): AsyncReader<T> {
  if (signal === undefined) return input;
  return {
    read: () => unlessAborted(signal, () => input.read()),
    // A later stage whose own signal is aborted must not be kept waiting for this one.
    close: (options) => input.close(options.signal?.aborted ? options : { ...options, signal }),
  };
}
