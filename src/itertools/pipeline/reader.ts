/** What a reader gives when it has no more items. It never reaches a user. */
export const END: unique symbol = /* @__PURE__ */ Symbol("end");

/** Whether a reader has given `END`. */
export function isEnd(value: unknown): value is typeof END {
  // Settling the type first spares each item the engine's slow comparison of any two values.
  return typeof value === "symbol" && value === END;
}

/**
 * An iterator stripped for use between the stages of a pipeline: it makes no result objects and
 * guards against nothing. The `Pass` at the top reads it no further after its end or an error.
 */
export interface Reader<T> {
  /**
   * The next item, or `END`. A `Checkpoint` may cut a read of an input short, and this is then
   * called again: so whatever it has read so far is kept in the reader, not in local variables.
   */
  read(): T | typeof END;
  /** Closes what it holds itself, and names its inputs. It is called once, however reading ended. */
  close(): Inputs;
}

/** Any number of readers. */
export type Inputs = Reader<unknown> | readonly Inputs[] | undefined;

/** The reader whose items `read` makes from `inputs`. */
export function stage<T>(inputs: Inputs, read: () => T | typeof END): Reader<T> {
  return { read, close: () => inputs };
}

/** Closes `readers` and all below them, and then throws the first error, if any of them threw. */
export function closeDown(readers: Inputs): void {
  const pending = [readers];
  let failure: { readonly error: unknown } | undefined;
  while (pending.length > 0) {
    const next = pending.pop();
    try {
      if (isList(next)) for (let at = next.length - 1; at >= 0; at--) pending.push(next[at]);
      else if (next) pending.push(next.close());
    } catch (error) {
      failure ??= { error };
    }
  }
  if (failure) throw failure.error;
}

/** Closes `readers` because of `error`, and returns it to be thrown. */
export function afterClosingDown(readers: Inputs, error: unknown): unknown {
  try {
    closeDown(readers);
  } catch {
    // As in `for…of`, the cause outranks a failure to clean up after it.
  }
  return error;
}

/** The error for asking for an item in the course of producing it. */
export function reentered(operation: string): TypeError {
  return new TypeError(
    `${operation}: it is already being read; its own source or callback cannot advance or close it`,
  );
}

function isList(inputs: Inputs): inputs is readonly Inputs[] {
  return Array.isArray(inputs);
}
