// The `cloneDeep` of lodash and es-toolkit copies the keys that an array holds, but shares the keys of
// a `Map`. A table holds each key in both, so the two disagree in its deep copy until it is repaired.

/** Every table refers to this very object, and a deep copy of a table does not. */
export const ORIGINAL: object = /* @__PURE__ */ Object.freeze({});

/** The fields of a table that hold keys. */
interface IndexedKeys {
  origin: object;
  readonly isSet: boolean;
  readonly cells: unknown[];
  readonly byIdentity: Map<unknown, number>;
  readonly byValue: Iterable<{ key: unknown; value: number }> | undefined;
}

/**
 * If `table` is a deep copy, makes its cells and indexes agree: on the copied keys for a set, and on
 * the original keys for a mapping, as for the built-ins. A `Hashable` may not survive copying, so the
 * original is kept.
 */
export function repairIfCopied(table: IndexedKeys): void {
  if (table.origin === ORIGINAL) return;
  table.origin = ORIGINAL;
  const { cells, byIdentity } = table;
  for (const { key, value: slot } of table.byValue ?? []) cells[2 * slot] = key;
  const indexed = [...byIdentity];
  byIdentity.clear();
  for (const [key, slot] of indexed) {
    if (!table.isSet) cells[2 * slot] = key;
    byIdentity.set(cells[2 * slot], slot);
  }
}

/** A base for objects that never change. Deep copiers and Vue leave one alone, for its unknown tag. */
export abstract class NeverCopied {
  get [Symbol.toStringTag](): string {
    return "NeverCopied";
  }
}
