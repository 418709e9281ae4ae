import { wrongKind } from "../errors/describe.js";
import type { Collection } from "../protocols/collection.js";
import type { Mapping } from "../protocols/mapping.js";
import type { MutableMapping } from "../protocols/mutable-mapping.js";
import type { MutableSequence } from "../protocols/mutable-sequence.js";
import type { MutableSet } from "../protocols/mutable-set.js";
import type { Sequence } from "../protocols/sequence.js";
import type { SetLike } from "../protocols/set-like.js";
import { members } from "../protocols/support/members.js";
import { assemble } from "./assemble.js";
import { entryFixture, itemFixture } from "./fixtures.js";
import type { Law } from "./law.js";
import type { EntryOptions, ItemOptions, KeyOption } from "./options.js";
import { mutableMappingRules } from "./rules/mutable-mapping.js";
import { mutableSequenceRules } from "./rules/mutable-sequence.js";
import { mutableSetRules } from "./rules/mutable-set.js";
import { livenessRule, views } from "./views.js";

/**
 * The laws of a finite `Reiterable`: every iteration gives all the items, and affects no other.
 *
 * @example
 * const [first] = reiterableLaws({ create: (items) => items.values(), values: [1, 2, 3] });
 * first?.run(); // throws Error
 */
export function reiterableLaws<T>(options: ItemOptions<T, Iterable<T>>): Law[] {
  const suite = "reiterableLaws";
  return assemble(suite, itemFixture(suite, "reiterable", options), options);
}

/**
 * The laws of a `Collection`: `reiterableLaws`, and a size and membership that agree with iteration.
 *
 * @example
 * const laws = collectionLaws({ create: (items) => new Set(items), values: [1, 2, 3] });
 * for (const law of laws) law.run();
 */
export function collectionLaws<T>(options: ItemOptions<T, Collection<T>>): Law[] {
  const suite = "collectionLaws";
  return assemble(suite, itemFixture(suite, "collection", options), options);
}

/**
 * The laws of a `Sequence`: `collectionLaws`, `at`, and each method of `AbstractSequence` that it has.
 *
 * @example
 * const laws = sequenceLaws({ create: (items) => Float64Array.from(items), values: [0, 1.5, NaN] });
 * for (const law of laws) law.run();
 */
export function sequenceLaws<T>(options: ItemOptions<T, Sequence<T>>): Law[] {
  const suite = "sequenceLaws";
  return assemble(suite, itemFixture(suite, "sequence", options), options);
}

/**
 * The laws of a `MutableSequence`: `sequenceLaws`, `push`, `pop`, `splice`, and each method of
 * `AbstractMutableSequence` that it has, alone and in random sequences.
 *
 * @example
 * const laws = mutableSequenceLaws({ create: (items) => items, values: [1, "1", undefined] });
 * for (const law of laws) law.run();
 */
export function mutableSequenceLaws<T>(
  options: Omit<ItemOptions<T, MutableSequence<T>>, "order" | "compare"> & {
    /** The only order that `push` and `splice` allow. */
    readonly order?: "insertion" | undefined;
  },
): Law[] {
  const suite = "mutableSequenceLaws";
  // This comes first, or the fix that another message names would lead to this error.
  const { order = "insertion", compare } = members(options);
  const fix = "for another order, use sequenceLaws";
  if (order !== "insertion") throw wrongKind(suite, '"insertion" as order', order, fix);
  if (compare !== undefined) throw wrongKind(suite, "no compare", compare, fix);
  return assemble(suite, itemFixture(suite, "sequence", options), options, {
    protocol: "mutableSequence",
    rules: mutableSequenceRules,
    adders: ["push", "unshift", "insert", "splice"],
    removers: ["pop", "shift", "removeAt", "splice"],
  });
}

/**
 * The laws of a `SetLike`: `collectionLaws`, `keys`, and each method of `AbstractSet` that it has.
 *
 * @example
 * const laws = setLaws({ create: (members) => new Set(members), values: [1, "1", NaN] });
 * for (const law of laws) law.run();
 */
export function setLaws<T>(options: ItemOptions<T, SetLike<T>> & KeyOption<T>): Law[] {
  const suite = "setLaws";
  return assemble(suite, itemFixture(suite, "set", options), options);
}

/**
 * The laws of a `MutableSet`: `setLaws`, `add`, `delete`, and each method of `AbstractMutableSet`
 * that it has, alone and in random sequences.
 *
 * @example
 * const laws = mutableSetLaws({
 *   create: (members) => new Set(members),
 *   values: [1, "1", NaN],
 *   order: "insertion",
 * });
 * for (const law of laws) law.run();
 */
export function mutableSetLaws<T>(options: ItemOptions<T, MutableSet<T>> & KeyOption<T>): Law[] {
  const suite = "mutableSetLaws";
  return assemble(suite, itemFixture(suite, "set", options), options, {
    protocol: "mutableSet",
    rules: mutableSetRules,
    adders: ["add"],
    removers: ["delete", "remove", "pop"],
  });
}

/**
 * The laws of a `Mapping`: `collectionLaws`, `get`, `keys`, and each method of `AbstractMapping` that
 * it has. Its key and item views must pass `setLaws`, and its value view `collectionLaws`.
 *
 * @example
 * const laws = mappingLaws({ create: (entries) => new Map(entries), keys: [1, 2], values: ["a"] });
 * for (const law of laws) law.run();
 */
export function mappingLaws<K, V>(options: EntryOptions<K, V, Mapping<K, V>>): Law[] {
  const suite = "mappingLaws";
  return assemble(suite, entryFixture(suite, options), options);
}

/**
 * The laws of a `MutableMapping`: `mappingLaws`, `set`, `delete`, and each method of
 * `AbstractMutableMapping` that it has, alone and in random sequences. Its views must be live.
 *
 * @example
 * const laws = mutableMappingLaws({
 *   create: (entries) => new Map(entries),
 *   keys: ["a", "b", "__proto__"],
 *   values: [0, 1, undefined],
 *   order: "insertion",
 * });
 * for (const law of laws) law.run();
 */
export function mutableMappingLaws<K, V>(options: EntryOptions<K, V, MutableMapping<K, V>>): Law[] {
  const suite = "mutableMappingLaws";
  return assemble(suite, entryFixture(suite, options), options, {
    protocol: "mutableMapping",
    rules: [...mutableMappingRules, ...views.map(livenessRule)],
    adders: ["set", "getOrInsert"],
    removers: ["delete", "pop", "popItem"],
  });
}
