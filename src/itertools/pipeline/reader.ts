/** What a reader gives when it has no more items. It never reaches a user. */
export const END: unique symbol = /* @__PURE__ */ Symbol("end");

/** Whether a reader has given `END`. */
export function isEnd(value: unknown): value is typeof END {
  // Testing the type first is faster than comparing a symbol with a value of any type.
  return typeof value === "symbol" && value === END;
}

/**
 * A light iterator, for use between the stages of a pipeline. It makes no result objects and checks
 * nothing. It must not be read after its end or an error, unless it is `fused`.
 */
export interface Reader<T> {
  /**
   * The next item, or `END`. In a very deep pipeline, reading an input may be interrupted, and this is
   * then called again (see `checkpoint.ts`). So keep progress in the reader, not in local variables.
   */
  read(): T | typeof END;
  /** Closes what it holds itself, and returns the inputs to close next. It is called exactly once. */
  close(): Inputs;
}

/** Any number of readers. */
export type Inputs = Reader<unknown> | readonly Inputs[] | undefined;

/** A reader made of a `read` function and the `inputs` that it reads. */
export function stage<T>(inputs: Inputs, read: () => T | typeof END): Reader<T> {
  return { read, close: () => inputs };
}

/** Closes `readers` and all their inputs, and then throws the first error, if any of them threw. */
export function closeDown(readers: Inputs): void {
  const pending: Inputs[] = [];
  let failure: { readonly error: unknown } | undefined;
  for (let next = readers; next; next = pending.pop()) {
    try {
      while (next && !isList(next)) next = next.close();
      if (next) for (const input of [...next].reverse()) if (input) pending.push(input);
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
    // As in `for…of`, the original error wins over an error from closing.
  }
  return error;
}

/** The error for using an iterator while it is producing an item. */
export function reentered(operation: string): TypeError {
  return new TypeError(
    `${operation}: it is already being read; its own source or callback cannot advance or close it`,
  );
}

function isList(inputs: Inputs): inputs is readonly Inputs[] {
  return Array.isArray(inputs);
}
