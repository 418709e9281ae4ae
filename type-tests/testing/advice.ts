// Each fix that a message of collections-abc/testing names, applied. It is compiled as a type test,
// and run by runtime-tests/testing/advice.test.ts, which has the mistake that goes with each.
import { hash, tuple } from "collections-abc";
import {
  type Law,
  mutableMappingLaws,
  reiterableLaws,
  sequenceLaws,
  setLaws,
} from "collections-abc/testing";

const create = <T>(items: T[]) => new Set(items);
const descending = (a: number, b: number) => b - a;
const byText = (a: number | string, b: number | string) => String(a).localeCompare(String(b));

class LowerCased extends Set<string> {
  override has(text: string): boolean {
    return super.has(text.toLowerCase());
  }
}

export const lowerCased = (texts: string[]) =>
  new LowerCased(texts.map((text) => text.toLowerCase()));

/** Its `pop` takes no key. */
export class Cache<K, V> extends Map<K, V> {
  pop(): V | undefined {
    return [...this.values()].pop();
  }
}

class Row {
  constructor(readonly id: number) {}
  hashCode(): number {
    return hash(this.id);
  }
  equals(other: unknown): boolean {
    return other instanceof Row && other.id === this.id;
  }
}

export const fixes = {
  "an option that it takes": () => setLaws({ create, values: [1] }),
  "a few samples": () => setLaws({ create, values: [1, 2, 3] }),
  "a string as one sample": () => setLaws({ create, values: ["abc"] }),
  "a string's characters as samples": () => setLaws({ create, values: [..."abc"] }),
  "a list of names": () => setLaws({ create, values: [1], skip: ["set.keys"] }),
  "the name that was meant": () => setLaws({ create, values: [1], skip: ["set.union"] }),
  "one of its laws": () => setLaws({ create, values: [1], skip: ["reiterable.order"] }),
  "one of the orders": () => setLaws({ create, values: [2, 1], order: "insertion" }),
  "an order for compare": () =>
    setLaws({
      create: (items) => new Set(items.sort(descending)),
      values: [1, 2],
      order: "sorted",
      compare: descending,
    }),
  "a compare for the samples": () =>
    setLaws<number | string>({
      create: (items) => new Set(items.sort(byText)),
      values: [1, "a"],
      order: "sorted",
      compare: byText,
    }),
  "a keyOf": () =>
    setLaws({ create: lowerCased, values: ["A"], keyOf: (text) => text.toLowerCase() }),
  "a tuple from keyOf": () => setLaws({ create, values: [1], keyOf: (n) => tuple(n) }),
  "a capacity": () => setLaws({ create, values: [1, 2], capacity: Infinity }),
  "sequenceLaws for another order": () =>
    sequenceLaws({
      create: (items) => items.sort(descending),
      values: [1, 2],
      order: "sorted",
      compare: descending,
    }),
  "a skip for a name that is shared": () =>
    mutableMappingLaws({
      create: (entries) => new Cache(entries),
      keys: ["a", "b"],
      values: [1, 2],
      runs: 20,
      skip: ["mutableMapping.pop"],
    }),
  "an equals method on the samples": () =>
    reiterableLaws({ create: (rows) => rows.map(({ id }) => new Row(id)), values: [new Row(1)] }),
  "a create that holds what it is given": () => setLaws({ create, values: [1] }),
} satisfies Record<string, () => Law[]>;
