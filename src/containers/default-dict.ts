import { type InitialEntries, readEntries } from "../internal/arguments/entries.js";
import { requireFunction } from "../internal/arguments/kinds.js";
import { HashMapping } from "./support/hash-mapping.js";

/**
 * A mapping whose `getItem` makes the value of a missing key. `get` and `has` never insert, so for
 * a missing key `get(key)?.push(item)` stores nothing: write `getItem(key).push(item)`.
 *
 * @example
 * const byLength = new DefaultDict<number, string[]>(() => []);
 * for (const word of ["tea", "jam", "toast"]) byLength.getItem(word.length).push(word);
 * [...byLength]; // => [[3, ["tea", "jam"]], [5, ["toast"]]]
 */
export class DefaultDict<K = string, V = unknown> extends HashMapping<K, V> {
  // Typed without its parameter, which would make `K` invariant.
  private readonly factory: (key: never) => V;

  /**
   * @throws {TypeError} if `factory` is not a function, or `source` is not a mapping, `[key, value]`
   * entries or a plain object.
   */
  constructor(factory: (key: K) => V, source: InitialEntries<K, V> = []) {
    super();
    requireFunction("DefaultDict", "the factory", factory);
    this.factory = factory;
    for (const [key, value] of readEntries<K, V>("DefaultDict", source)) this.set(key, value);
  }

  /**
   * The value under `key`, after storing `factory(key)` there if the key was absent. If the factory
   * throws, nothing is stored.
   *
   * @complexity O(1), amortized
   */
  override getItem(key: K): V {
    const value = this.get(key);
    return value !== undefined ? value : this.getOrInsertComputed(key, this.factory as () => V);
  }
}
