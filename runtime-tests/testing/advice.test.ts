import {
  mutableMappingLaws,
  mutableSequenceLaws,
  reiterableLaws,
  setLaws,
} from "collections-abc/testing";
import { expect, test } from "vitest";
import { Cache, fixes, lowerCased } from "../../type-tests/testing/advice.js";
import { broken } from "./harness.js";

const sets = (options) => () => setLaws({ create: (it) => new Set(it), values: [1], ...options });
const arrays = (options) => () =>
  mutableSequenceLaws({ create: (it) => it, values: [1, "a"], ...options });
const compare = (a, b) => b - a;

/** A mistake, what its message advises, and the name of that fix in `fixes`. */
const mistakes = [
  [sets({ samples: [1] }), "it takes create, values, ", "an option that it takes"],
  [sets({ values: [] }), "list a few samples", "a few samples"],
  [sets({ values: "abc" }), "pass [text]", "a string as one sample"],
  [sets({ values: "abc" }), "[...text] for its characters", "a string's characters as samples"],
  [sets({ skip: "set.keys" }), /pass \[text\]$/, "a list of names"],
  [sets({ skip: ["union"] }), "did you mean set.union?", "the name that was meant"],
  [sets({ skip: ["sorted"] }), /its laws are .*reiterable\.order,/, "one of its laws"],
  [sets({ order: "inserted" }), 'needs "insertion", "sorted" or "none"', "one of the orders"],
  [sets({ compare }), 'compare needs order: "sorted"', "an order for compare"],
  [sets({ values: [1, "a"], order: "sorted" }), "pass compare", "a compare for the samples"],
  [sets({ create: lowerCased, values: ["A"] }), "pass the option keyOf", "a keyOf"],
  [sets({ keyOf: (n) => [n] }), "a primitive or a tuple(…)", "a tuple from keyOf"],
  [sets({ capacity: 0 }), "a whole number from 1, or Infinity", "a capacity"],
  [arrays({ order: "sorted" }), "use sequenceLaws", "sequenceLaws for another order"],
  [arrays({ compare }), "use sequenceLaws", "sequenceLaws for another order"],
  [
    () => mutableMappingLaws({ create: (it) => new Cache(it), keys: ["a"], values: [1], runs: 5 }),
    'pass skip: ["mutableMapping.pop"]',
    "a skip for a name that is shared",
  ],
  [
    () => reiterableLaws({ create: structuredClone, values: [{ id: 1 }] }),
    "have no equals method",
    "an equals method on the samples",
  ],
  [
    () => sets({ create: () => new Set() })().slice(1),
    "already breaks reiterable.items: start there",
    "a create that holds what it is given",
  ],
];

test.each(mistakes.map((row) => row.toReversed()))(
  "%s is advised, and works",
  (fix, advice, laws) => {
    expect(() => laws().map((law) => law.run())).toThrow(advice);
    expect(broken(fixes[fix]())).toEqual([]);
  },
);
