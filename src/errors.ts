/**
 * A key or set member that had to be there is not.
 *
 * @example
 * new KeyError("no such user", "ada").key; // => "ada"
 */
export class KeyError extends Error {
  static {
    KeyError.prototype.name = "KeyError";
  }

  /** The key that was asked for; `undefined` when the collection was empty and none was named. */
  readonly key: unknown;

  constructor(message: string, key?: unknown) {
    super(message);
    this.key = key;
  }
}

/** A position lies outside a sequence. */
export class IndexError extends RangeError {
  static {
    IndexError.prototype.name = "IndexError";
  }
}

/** An argument is of the right kind but has the wrong value, such as an item that is not there. */
export class ValueError extends Error {
  static {
    ValueError.prototype.name = "ValueError";
  }
}

/** Something that can be read only once was read again. */
export class ExhaustedError extends Error {
  static {
    ExhaustedError.prototype.name = "ExhaustedError";
  }
}

/** A container holds itself, so a walk through it would never end. */
export class CycleError extends Error {
  static {
    CycleError.prototype.name = "CycleError";
  }

  /** The position in each container, from the root to where one of them appears inside itself. */
  readonly path: readonly number[];

  constructor(message: string, path: readonly number[] = []) {
    super(message);
    this.path = path;
  }
}
