import {
  ABSENT,
  byIdentity,
  hasCustomEquality,
  type Keyed,
  type KeyLookup,
  lookupOf,
} from "../../internal/keys/key-lookup.js";

/** The look-up of a chain of `layers`. A key is spelled as in the last layer that has it. */
export function layeredLookup(chain: Keyed, layers: readonly Keyed[]): KeyLookup {
  const lastFirst = layers.map(lookupOf).reverse();
  return {
    ...byIdentity(chain),
    customEquality: lastFirst.some(hasCustomEquality) ? lastFirst : undefined,
    withoutStoredKey: lastFirst.find((layer) => layer.withoutStoredKey)?.withoutStoredKey,
    idOf: (key) => lastFirst.reduce((id, layer) => layer.idOf(id), key),
    find(value) {
      for (const layer of lastFirst) {
        const key = layer.find(value);
        if (key !== ABSENT) return key;
      }
      return ABSENT;
    },
  };
}
