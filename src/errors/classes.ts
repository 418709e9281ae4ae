/**
 * A base class that gives its errors `name`, in their stack traces too. A `static` block would do
 * the same, but a bundler could then not drop the errors that a program never throws.
 */
function named(
  name: string,
  Base: ErrorConstructor,
): new (
  message?: string,
  // Not `ErrorOptions`, which a `lib` before ES2022 lacks.
  options?: { cause?: unknown },
) => Error {
  class Named extends Base {}
  Named.prototype.name = name;
  return Named;
}

/**
 * A key or set member that had to be there is not.
 *
 * @example
 * new KeyError("no such user", "ada").key; // => "ada"
 */
export class KeyError extends /* @__PURE__ */ named("KeyError", Error) {
  /** The key that was asked for; `undefined` when the collection was empty and none was named. */
  readonly key: unknown;

  constructor(message: string, key?: unknown) {
    super(message);
    this.key = key;
  }
}

/** A position lies outside a sequence. */
export class IndexError extends /* @__PURE__ */ named("IndexError", RangeError) {}

/** An argument is of the right kind but has the wrong value, such as an item that is not there. */
export class ValueError extends /* @__PURE__ */ named("ValueError", Error) {}

/** Something that can be read only once was read again. */
export class ExhaustedError extends /* @__PURE__ */ named("ExhaustedError", Error) {}

/** A container holds itself, so a walk through it would never end. */
export class CycleError extends /* @__PURE__ */ named("CycleError", Error) {
  /** The position in each container, from the root to where one of them appears inside itself. */
  readonly path: readonly number[];

  constructor(message: string, path: readonly number[] = []) {
    super(message);
    this.path = path;
  }
}
