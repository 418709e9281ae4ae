/** The classes and helpers that a user might write, made on one build of the library. */
export function userCode(library) {
  const { AbstractMutableMapping, AbstractMutableSequence, AbstractMutableSet } = library;
  // Version 0.1 has no such symbol, so it ignores these members.
  const { STORED_KEY = Symbol("STORED_KEY") } = library;
  const lower = (text) => text.toLowerCase();

  /** A set that stores `encode(member)` and iterates `decode(stored)`. */
  class EncodedSet extends AbstractMutableSet {
    stored = new Set();
    constructor(values = []) {
      super();
      for (const value of values) this.add(value);
    }
    encode(value) {
      return value;
    }
    decode(stored) {
      return stored;
    }
    get size() {
      return this.stored.size;
    }
    add(value) {
      this.stored.add(this.encode(value));
      return this;
    }
    delete(value) {
      return this.stored.delete(this.encode(value));
    }
    *iterate() {
      for (const stored of this.stored) yield this.decode(stored);
    }
  }

  // Each key equality has a `has` method of its own, as it would in separate classes.
  class PlainSet extends EncodedSet {
    has(value) {
      return this.stored.has(value);
    }
  }

  class PlainSetWithoutScan extends PlainSet {
    [STORED_KEY] = false;
  }

  class RestSet extends PlainSet {
    constructor(...values) {
      super(values);
    }
  }

  class LowerSet extends EncodedSet {
    encode(text) {
      return lower(text);
    }
    has(text) {
      return this.stored.has(lower(text));
    }
  }

  class LowerSetWithStoredKey extends LowerSet {
    [STORED_KEY](text) {
      return lower(text);
    }
  }

  class Cells extends EncodedSet {
    encode([x, y]) {
      return `${x},${y}`;
    }
    decode(text) {
      return text.split(",").map(Number);
    }
    has(cell) {
      return this.stored.has(this.encode(cell));
    }
  }

  class CellsWithoutArgument extends Cells {
    constructor() {
      super([]);
    }
  }

  /** One class, with a key equality for each instance. It keeps the first spelling. */
  class SetByKey extends AbstractMutableSet {
    stored = new Map();
    constructor(keyOf, values) {
      super();
      this.keyOf = keyOf;
      for (const value of values) this.add(value);
    }
    get size() {
      return this.stored.size;
    }
    has(value) {
      return this.stored.has(this.keyOf(value));
    }
    add(value) {
      if (!this.has(value)) this.stored.set(this.keyOf(value), value);
      return this;
    }
    delete(value) {
      return this.stored.delete(this.keyOf(value));
    }
    iterate() {
      return this.stored.values();
    }
    fromIterable(values) {
      return new SetByKey(this.keyOf, values);
    }
    [STORED_KEY](value) {
      return this.stored.get(this.keyOf(value));
    }
  }

  class PlainDict extends AbstractMutableMapping {
    stored = new Map();
    constructor(entries = []) {
      super();
      for (const [key, value] of entries) this.set(key, value);
    }
    get size() {
      return this.stored.size;
    }
    has(key) {
      return this.stored.has(key);
    }
    get(key) {
      return this.stored.get(key);
    }
    set(key, value) {
      this.stored.set(key, value);
      return this;
    }
    delete(key) {
      return this.stored.delete(key);
    }
    iterate() {
      return this.stored.keys();
    }
  }

  class LowerDict extends PlainDict {
    has(key) {
      return super.has(lower(key));
    }
    get(key) {
      return super.get(lower(key));
    }
    set(key, value) {
      return super.set(lower(key), value);
    }
    delete(key) {
      return super.delete(lower(key));
    }
  }

  class LowerDictWithStoredKey extends LowerDict {
    [STORED_KEY](key) {
      return lower(key);
    }
  }

  class PlainList extends AbstractMutableSequence {
    constructor(values = []) {
      super();
      this.items = [...values];
    }
    get length() {
      return this.items.length;
    }
    getItem(index) {
      return this.items[index];
    }
    setItem(index, value) {
      this.items[index] = value;
    }
    deleteItem(index) {
      this.items.splice(index, 1);
    }
    insertItem(index, value) {
      this.items.splice(index, 0, value);
    }
  }

  /** The least that ES2025 takes as a set: an object of another library. */
  function setLike(values, keyOf = (value) => value) {
    const stored = new Set(values.map(keyOf));
    return {
      size: stored.size,
      has: (value) => stored.has(keyOf(value)),
      keys: () => stored.keys(),
    };
  }

  return {
    Cells,
    CellsWithoutArgument,
    LowerDict,
    LowerDictWithStoredKey,
    LowerSet,
    LowerSetWithStoredKey,
    PlainDict,
    PlainList,
    PlainSet,
    PlainSetWithoutScan,
    RestSet,
    SetByKey,
    setLike,
    lower,
    itself: (value) => value,
    isString: (value) => typeof value === "string",
    descending: (a, b) => b - a,
    ignoringCase: (a, b) => lower(a).localeCompare(lower(b)),
    numbered: (keys) => keys.map((key, index) => [key, index]),
    filled: (set, values) => values.reduce((result, value) => result.add(value), set),
    *generate(values) {
      yield* values;
    },
  };
}
