import { ABSENT } from "../../internal/keys/key-lookup.js";

/**
 * The last keys of a `Map`, which cannot be read from its end. Any of them leaves in O(1), and is let
 * go at once.
 */
export class Tail<K> {
  /** In order, with `ABSENT` where one has left. */
  readonly keys: (K | typeof ABSENT)[] = [];

  constructor(private readonly places = new Map<K, number>()) {}

  /** The last key of `map`, which is not empty. */
  lastOf(map: ReadonlyMap<K, unknown>): K {
    // A deep copy has copies in `keys`, which are in neither map.
    if (!this.places.has(this.keys.at(-1) as K) || this.keys.length === 0) {
      this.clear();
      // Only half is kept, so that its memory goes back as the map drains.
      for (const key of [...map.keys()].slice(map.size >> 1)) this.append(key);
    }
    return this.keys.at(-1) as K;
  }

  /** Notes a key that is new to the map. While nobody asks for the last, none is kept. */
  added(key: K): void {
    if (this.keys.length > 0) this.append(key);
  }

  /** Notes that `key` has left the map. */
  deleted(key: K): void {
    const { keys, places } = this;
    const place = keys.length > 0 ? places.get(key) : undefined;
    if (place === undefined) return;
    places.delete(key);
    keys[place] = ABSENT;
    while (keys.at(-1) === ABSENT) keys.pop();
    if (places.size < keys.length / 2) this.clear();
  }

  clear(): void {
    this.keys.length = 0;
    this.places.clear();
  }

  private append(key: K): void {
    this.places.set(key, this.keys.push(key) - 1);
  }
}
