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
 * Thrown when a mapping or set does not have a key that the operation needs.
 *
 * @example
 * const ages = new OrderedDict([["ada", 36]]);
 * ages.getItem("alan"); // throws KeyError
 * new KeyError("no such user", "alan").key; // => "alan"
 */
export class KeyError extends /* @__PURE__ */ named("KeyError", Error) {
  /**
   * The missing key. It is `undefined` if the operation named no key and the collection was empty.
   */
  readonly key: unknown;

  constructor(message: string, key?: unknown) {
    super(message);
    this.key = key;
  }
}

/**
 * Thrown when an index is outside a sequence. It extends `RangeError`.
 *
 * @example
 * new Deque(["a"]).removeAt(5); // throws IndexError
 */
export class IndexError extends /* @__PURE__ */ named("IndexError", RangeError) {}

/**
 * Thrown when an argument has the right type but a wrong value.
 *
 * @example
 * index(["a", "b"], "z"); // throws ValueError
 */
export class ValueError extends /* @__PURE__ */ named("ValueError", Error) {}

/**
 * Thrown when something that can be iterated only once is iterated again.
 *
 * @example
 * const doubled = map(new Set([1, 2]).values(), (n) => 2 * n);
 * [...doubled]; // => [2, 4]
 * [...doubled]; // throws ExhaustedError
 */
export class ExhaustedError extends /* @__PURE__ */ named("ExhaustedError", Error) {}

/**
 * Thrown when a container contains itself, so that the operation would never end.
 *
 * @example
 * const nested: unknown[] = [1];
 * nested.push(nested);
 * flattenToArray(nested); // throws CycleError
 */
export class CycleError extends /* @__PURE__ */ named("CycleError", Error) {
  /** The index in each container, from the outermost one down to the one that repeats. */
  readonly path: readonly number[];

  constructor(message: string, path: readonly number[] = []) {
    super(message);
    this.path = path;
  }
}
