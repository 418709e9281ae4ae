import { wrongKind } from "../../errors/describe.js";
import { changedKey } from "../../errors/missing.js";
import { requireFunction } from "../../internal/arguments/kinds.js";
import { changing } from "../../internal/hosts/reactive.js";
import { emptyMapLike } from "../../internal/hosts/reactive-keys.js";
import { ABSENT, type Keyed, type KeyLookup, nullSafe } from "../../internal/keys/key-lookup.js";
import { isHashable } from "../../protocols/hashable.js";
import { NO_SLOT } from "./slot-order.js";
import { Table } from "./table.js";
import { TableIterator } from "./table-iterator.js";

/** The storage of `KeyedSet` and `KeyedDict`: one item for each key, under the key's id, `keyOf(key)`. */
export class KeyedTable<K, Item> {
  // Typed without its parameter, which would make `K` invariant.
  private readonly keyOf: (key: never) => unknown;

  constructor(
    private readonly owner: string,
    keyOf: (key: K) => unknown,
    readonly table = new Table<unknown, Item>(),
  ) {
    requireFunction(owner, "keyOf, the first argument", keyOf);
    this.keyOf = keyOf;
  }

  has(key: K): boolean {
    return this.table.find(this.idOf(key)) !== NO_SLOT;
  }

  get(key: K): Item | undefined {
    return this.table.valueAt(this.table.find(this.idOf(key)));
  }

  /** Stores `item` last, for a `key` that is absent and has this `id`. */
  append(id: unknown, key: K, item: Item): void {
    if (typeof id === "object" && !isHashable(id) && id !== this.idOf(key)) {
      const fix = "it is a new object on each call, so no key would be found; return tuple(a, b)";
      throw wrongKind(this.owner, "a primitive or a tuple from keyOf", id, fix);
    }
    changing(this.table).append(id, item);
  }

  delete(key: K): boolean {
    return changing(this.table).delete(this.idOf(key));
  }

  clear(): void {
    changing(this.table).clear();
  }

  /** The last item of a table that is not empty. */
  last(): Item {
    return this.table.valueAt(this.table.findEnd(true));
  }

  /** Throws unless `key`, which is that of the last item, still has the id that it was stored under. */
  requireLast(operation: string, key: K): void {
    if (this.table.find(this.idOf(key)) !== this.table.findEnd(true))
      throw changedKey(operation, key);
  }

  items(): Iterable<Item> {
    return new TableIterator<Item>(this.table, "value");
  }

  emptyCopy(): KeyedTable<K, Item> {
    const table = new Table<unknown, Item>(false, emptyMapLike(this.table.byIdentity));
    return new KeyedTable(this.owner, this.keyOf as (key: K) => unknown, table);
  }

  copy(copyItem: (item: Item) => Item): KeyedTable<K, Item> {
    const copy = this.emptyCopy();
    for (const slot of this.table.order.slots()) {
      copy.table.append(this.table.keyAt(slot), copyItem(this.table.valueAt(slot)));
    }
    return copy;
  }

  /** The look-up of the `container` whose storage this is. `keyIn` gives the key of an item. */
  lookup(container: Keyed, keyIn: (item: Item) => K): KeyLookup {
    const { table, keyOf } = this;
    const find = (key: unknown) => {
      const slot = table.find(this.idOf(key as K));
      return slot === NO_SLOT ? ABSENT : keyIn(table.valueAt(slot));
    };
    return { ...nullSafe(container, keyOf, find), keyOf };
  }

  idOf(key: K): unknown {
    const { keyOf } = this;
    return keyOf(key as never);
  }
}
