import { describe, wrongKind } from "../errors/describe.js";
import {
  type EntrySource,
  type InitialNames,
  isRecord,
  readEntries,
} from "../internal/arguments/entries.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import { byValue, declareLookup } from "../internal/keys/key-lookup.js";
import { AbstractMutableMapping } from "../mixins/abstract-mutable-mapping.js";
import { clone } from "./support/clone.js";

/**
 * A live mapping over an object's own enumerable string keys: a change to either shows in the other.
 * `"__proto__"` and `"valueOf"` are keys like any other. An object lists its keys all at once, so `size`,
 * `popItem` and starting an iteration are O(n).
 *
 * @example
 * const settings = { theme: "light" };
 * const mapping = new ObjectMapping(settings);
 * mapping.set("theme", "dark");
 * settings.theme; // => "dark"
 * mapping.has("toString"); // => false
 */
export class ObjectMapping<V = unknown> extends AbstractMutableMapping<string, V> {
  private object: Record<string, V>;

  /** @throws {TypeError} if `object` is iterable, or keeps its contents elsewhere than in its keys. */
  constructor(object: InitialNames<string, V> = {}) {
    super();
    if (!isRecord(object)) throw wrongKind("ObjectMapping", "a plain object", object);
    this.object = object;
  }

  /** How many keys there are. They are counted on each read, in O(n). */
  get size(): number {
    return Object.keys(this.object).length;
  }

  /**
   * Whether `key` is one of the object's own enumerable keys.
   *
   * @complexity O(1)
   */
  has(key: string): boolean {
    const { object } = this;
    // `in` adds nothing to the answer, but it is what a reactive proxy notices.
    return typeof key === "string" && key in object && {}.propertyIsEnumerable.call(object, key);
  }

  /**
   * The value under `key`; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  get(key: string): V | undefined {
    return this.has(key) ? this.object[key] : undefined;
  }

  /**
   * Stores `value` under `key`.
   *
   * @throws {TypeError} if `key` is not a string, or the object does not allow it, as when it is frozen.
   * @complexity O(1)
   */
  set(key: string, value: V): this {
    this.requireWritable("set", key);
    const { object } = this;
    // Assigning to what is inherited, such as `__proto__`, could run a setter instead.
    if (key in object && !this.has(key)) Object.defineProperty(object, key, { ...FIELD, value });
    else object[key] = value;
    return this;
  }

  /**
   * Removes `key`, and returns whether it was there.
   *
   * @throws {TypeError} if the object does not allow it, as when it is frozen or sealed.
   * @complexity O(1)
   */
  delete(key: string): boolean {
    if (!this.has(key)) return false;
    if (Reflect.deleteProperty(this.object, key)) return true;
    throw readOnly("delete", key);
  }

  /**
   * Sets every entry of `source`: a mapping, `[key, value]` entries, or a plain object.
   *
   * @throws {TypeError} as `set` does; nothing is set then.
   * @complexity O(m) for m entries
   */
  override update<Name extends string = never>(source: EntrySource<string, V, Name>): void {
    const entries = readEntries<string, V>("update", source);
    for (const [key] of entries) this.requireWritable("update", key);
    for (const [key, value] of entries) this.set(key, value);
  }

  /**
   * A mapping of the same class, over a new plain object with the same entries.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = clone(ObjectMapping, this);
    copy.object = { ...this.object };
    return copy;
  }

  /** As `for…in` does, it skips a key that is deleted meanwhile, and misses one that is added. */
  protected iterate(): Iterable<string> {
    const keys = Object.keys(this.object).values();
    const next = () => {
      let step = keys.next();
      while (!step.done && !this.has(step.value)) step = keys.next();
      return step;
    };
    return { [Symbol.iterator]: () => ({ next }) };
  }

  private requireWritable(operation: string, key: string): void {
    if (typeof key !== "string") throw wrongKind(operation, "a string as a key", key);
    const field = Object.getOwnPropertyDescriptor(this.object, key);
    const allowed = field ? field.writable || field.set : Object.isExtensible(this.object);
    if (!allowed) throw readOnly(operation, key);
  }
}

tagAsObject(ObjectMapping);
declareLookup(ObjectMapping.prototype, byValue);

export interface ObjectMapping<V = unknown> extends Tagged {}

const FIELD = { enumerable: true, writable: true, configurable: true };

function readOnly(operation: string, key: string): TypeError {
  return new TypeError(
    `${operation}: the object is frozen or sealed, or ${describe(key)} is read-only; change a copy()`,
  );
}
