/** Closes all of `iterators`, and then throws the first error, if any of them threw. */
export function closeAll(iterators: readonly Iterator<unknown>[]): void {
  const errors: unknown[] = [];
  for (const iterator of iterators) {
    try {
      iterator.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Closes all of `iterators` because of `error`, and returns it to be thrown. */
export function afterClosing(iterators: readonly Iterator<unknown>[], error: unknown): unknown {
  try {
    closeAll(iterators);
  } catch {
    // As in `for…of`, the original error wins over an error from closing.
  }
  return error;
}
