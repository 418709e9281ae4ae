/** The error that a generator base class's `return` passes to `throw`: Python's `GeneratorExit`. */
export function stopSignal(): Error {
  return new Error("return() was called: clean up, then throw this again");
}

/** Throws a `TypeError` if `generator` answered the stop signal with another item. */
export function requireEnded(generator: object, answer: IteratorResult<unknown, unknown>): void {
  if (answer.done) return;
  throw new TypeError(
    `return: ${generator.constructor.name} went on after it was told to stop; its throw(error) must rethrow an error that it does not know`,
  );
}
