import { equals } from "../operations/equals.js";
import { alike, pairsBy } from "./engine/expectations.js";
import type { Entry, Fixture } from "./engine/fixture.js";
import { type Choose, pick } from "./engine/random.js";
import { show } from "./engine/show.js";
import { distinct, learnKeyEquality } from "./key-equality.js";
import {
  type EntryOptions,
  type ItemOptions,
  type KeyOption,
  readCapacity,
  readKeyOf,
  readOrder,
  readSamples,
  requireOptions,
  SUITE_OPTIONS,
} from "./options.js";

/** Checks the options of a suite whose collections hold single values, and makes its fixture. */
export function itemFixture<T>(
  suite: string,
  protocol: Exclude<Fixture["protocol"], "mapping">,
  options: ItemOptions<T, unknown> & KeyOption<T>,
): Fixture {
  requireOptions(suite, options, [
    "values",
    ...SUITE_OPTIONS,
    ...(protocol === "set" ? ["keyOf"] : []),
  ]);
  const { create } = options;
  const samples = readSamples(suite, "values", options.values);
  const keyOf = readKeyOf(suite, options, samples);
  const capacity = readCapacity(suite, options);
  const isSequence = protocol === "sequence";
  const order = options.order ?? (isSequence ? "insertion" : "none");
  const compare = readOrder(suite, { ...options, order }, samples);
  // Only a set can have a custom key equality.
  const keyEquality = learnKeyEquality(
    samples,
    (sample) => protocol === "set" && create([sample]),
    keyOf,
  );
  const { keys: members, byValue, copies } = keyEquality;
  const matches = protocol === "set" ? keyEquality.sameKey : equals;
  // Only a sequence is sure to be able to hold a value twice.
  const fullStart = isSequence ? samples : distinct(samples, matches);
  const arrange = compare && sorter(compare);
  return {
    protocol,
    members,
    values: [],
    byValue,
    keyEquality,
    startsFromItems: true,
    capacity,
    fullStart: fullStart.slice(0, capacity),
    drawStart: (choose, length) =>
      (isSequence
        ? Array.from({ length }, () => pick(choose, samples))
        : drawDistinct(choose, length, members, matches)
      ).slice(0, capacity),
    copied: (start) => start.map((item) => copies.get(item) ?? item),
    create: (start: readonly T[]) => create([...start]),
    code: (start) => `create(${show(start)})`,
    model: (start: readonly T[]) => arrange?.(start) ?? [...start],
    matches,
    acceptsItem: keyEquality.acceptsKey,
    // The model holds nothing but samples.
    arrange: arrange as Fixture["arrange"],
  };
}

/** Checks the options of a suite of mappings, and makes its fixture. */
export function entryFixture<K, V>(suite: string, options: EntryOptions<K, V, unknown>): Fixture {
  requireOptions(suite, options, ["keys", "values", ...SUITE_OPTIONS, "keyOf"]);
  const { create } = options;
  const keys = readSamples(suite, "keys", options.keys);
  const values = readSamples(suite, "values", options.values);
  const keyOf = readKeyOf(suite, options, keys);
  const capacity = readCapacity(suite, options);
  const compare = readOrder(suite, options, keys);
  const arrange = compare && sorter<[K, V]>(([a], [b]) => compare(a, b));
  const keyEquality = learnKeyEquality(keys, (key) => create([[key, values[0] as V]]), keyOf);
  const { keys: members, byValue, copies, sameKey } = keyEquality;
  return {
    protocol: "mapping",
    members,
    values,
    byValue,
    keyEquality,
    startsFromItems: true,
    capacity,
    fullStart: distinct(keys, sameKey)
      .slice(0, capacity)
      .map((key, n) => [key, values[n % values.length]]),
    drawStart: (choose, length) =>
      drawDistinct(choose, length, members, sameKey)
        .slice(0, capacity)
        .map((key) => [key, pick(choose, values)]),
    copied: (start: readonly Entry[]) =>
      start.map(([key, value]) => [copies.get(key) ?? key, value]),
    // New pairs, since a mapping may keep the ones that it is given, and write to them.
    create: (start: readonly [K, V][]) => create(start.map(([key, value]) => [key, value])),
    code: (start) => `create(${show(start)})`,
    model: (start: readonly [K, V][]) => arrange?.(start) ?? [...start],
    matches: ([key]: Entry, member) => sameKey(key, member),
    acceptsItem: pairsBy(keyEquality.acceptsKey, alike),
    // The model holds nothing but entries of samples.
    arrange: arrange as Fixture["arrange"],
  };
}

/** Sorts a copy, and leaves `undefined` to `compare`, which `Array.prototype.sort` does not. */
function sorter<T>(compare: (a: T, b: T) => number): (items: readonly T[]) => T[] {
  return (items) =>
    items
      .map((item) => ({ item }))
      .sort((a, b) => compare(a.item, b.item))
      .map(({ item }) => item);
}

/** Up to `length` of `samples` in any order. A greater length wraps, or most would be all of them. */
function drawDistinct<T>(
  choose: Choose,
  length: number,
  samples: readonly T[],
  same: (a: T, b: T) => boolean,
): T[] {
  const rest = [...samples];
  const drawn = Array.from({ length: length % (rest.length + 1) }, () =>
    rest.splice(choose(rest.length), 1),
  );
  return distinct(drawn.flat(), same);
}
