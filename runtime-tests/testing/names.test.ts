// Users write these names in `skip`. One may be added; none may change or go.
import { readFileSync } from "node:fs";
import { keysView, tuple } from "collections-abc";
import {
  collectionLaws,
  hashableLaws,
  mappingLaws,
  mutableMappingLaws,
  mutableSequenceLaws,
  mutableSetLaws,
  reiterableLaws,
  sequenceLaws,
  setLaws,
} from "collections-abc/testing";
import { expect, test } from "vitest";
import { List, Members, Table } from "../mixins/minimal.js";
import { BareMapping, BareSequence, BareSet } from "./bare.js";

const group = (prefix, names) => names.split(/\s+/).map((name) => `${prefix}.${name}`);
const reiterable = group("reiterable", "items order restart nested done reversed");
const collection = [...reiterable, ...group("collection", "size membership contains toJSON")];
// It comes after the laws of the methods whose results it is about.
const independent = "collection.independent";
const sequence = [
  ...collection,
  ...group("sequence", "at includesFrom slice index count equals equalsAnyClass"),
  independent,
];
const mutableSequence = group(
  "mutableSequence",
  `push pop splice unshift shift set insert removeAt remove extend reverse clear refusesString
  model`,
);
const set = [
  ...collection,
  ...group(
    "set",
    `keys values entries forEach union intersection difference symmetricDifference or and sub xor
    isSubsetOf isSupersetOf isDisjointFrom isProperSubsetOf isProperSupersetOf equals
    equalsAnyClass refusesString`,
  ),
  independent,
];
const mutableSet = group(
  "mutableSet",
  `add delete remove pop update intersectionUpdate differenceUpdate symmetricDifferenceUpdate clear
  refusesString model`,
);
const mapping = [
  ...collection,
  ...group(
    "mapping",
    `get getMissing sizeAfterGet getItem getItemMissing keys values entries forEach equals
    equalsAnyClass`,
  ),
  independent,
];
const views = [
  ...group("keysView", set.join(" ")),
  ...group("valuesView", [...collection, independent].join(" ")),
  ...group("itemsView", set.join(" ")),
];
const mutableMapping = [
  ...group(
    "mutableMapping",
    "set delete pop popItem update getOrInsert getOrInsertComputed clear refusesString",
  ),
  "keysView.live",
  "valuesView.live",
  "itemsView.live",
  "mutableMapping.model",
];

function namesOf(suite, Class, options = {}) {
  const keys = suite.name.includes("apping") ? { keys: [1, 2] } : {};
  const laws = suite({ create: (it) => new Class(it), values: [1], ...keys, ...options });
  return laws.map((law) => law.name);
}

const reversible = (Base) =>
  class extends Base {
    reversed() {
      return [...this].reverse();
    }
  };

test.each([
  [reiterableLaws, List, reiterable],
  [collectionLaws, List, [...collection, independent]],
  [sequenceLaws, List, sequence],
  [mutableSequenceLaws, List, [...sequence, ...mutableSequence]],
  [setLaws, Members, set],
  [mutableSetLaws, Members, [...set, ...mutableSet]],
  [mappingLaws, Table, [...mapping, ...views]],
  [mutableMappingLaws, Table, [...mapping, ...mutableMapping, ...views]],
])("the names in %o are stable", (suite, Base, names) => {
  expect(namesOf(suite, reversible(Base), { order: "insertion" })).toEqual(names);
});

test("the names in hashableLaws are stable", () => {
  expect(hashableLaws({ create: tuple, values: [1] }).map((law) => law.name)).toEqual(
    group("hashable", "reflexive equals equalsAnything stable hashCode"),
  );
});

test("there is no law about a method that is absent, or an order that is not promised", () => {
  const always = [
    ...group("reiterable", "items restart nested done"),
    ...group("collection", "size membership"),
  ];
  expect(namesOf(mutableSetLaws, BareSet)).toEqual([
    ...always,
    "set.keys",
    ...group("mutableSet", "add delete model"),
  ]);
  expect(namesOf(mutableMappingLaws, BareMapping)).toEqual([
    ...always,
    ...group("mapping", "get getMissing sizeAfterGet keys"),
    ...group("mutableMapping", "set delete model"),
  ]);
  expect(namesOf(sequenceLaws, BareSequence, { order: "none" })).toEqual([
    ...always,
    "sequence.at",
  ]);
});

test("every method that a base class gives has a law of its name", () => {
  const view = keysView(new Map());
  for (const [instance, names] of [
    [new List(), [...sequence, ...mutableSequence, "includes"]],
    [new Members(), [...set, ...mutableSet, "has"]],
    [view, [...set, "has", "size"]],
    [new Table(), [...mapping, ...mutableMapping, "has"]],
  ]) {
    const covered = new Set(names.flatMap((name) => name.split(".")));
    const unseen = [];
    for (let owner = instance; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
      unseen.push(...Object.getOwnPropertyNames(owner).filter((name) => !covered.has(name)));
    }
    const notPublic = /^(constructor|length|map|mapping|iterate|\w+Item|fromIterable|contentHash)$/;
    expect(unseen.filter((name) => !notPublic.test(name))).toEqual([]);
  }
});

test("the manual lists every name", () => {
  const rows = readFileSync(new URL("../../docs/testing.md", import.meta.url), "utf8").split("\n");
  const isListed = (name) => {
    const [prefix, law] = name.split(".");
    return rows.some((row) => row.includes(`\`${prefix}.\``) && row.includes(`\`${law}\``));
  };
  const all = [sequence, mutableSequence, set, mutableSet, mapping, mutableMapping].flat();
  all.push("set.storedKey", "mapping.storedKey");
  expect(all.filter((name) => !isListed(name))).toEqual([]);
});
