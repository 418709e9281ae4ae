// Every set method, operator and in-place form, over every pair of kinds, against a plain model.
import * as abc from "collections-abc";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CaselessMap, CaselessSet, Members } from "./minimal.js";

const { FrozenSet, OrderedDict, OrderedSet, SortedDict, SortedSet, keysView, tuple } = abc;
const entries = (members) => members.map((member) => [member, 0]);

/** A kind's `folds` says in which family of members it takes more for one than a `Map` does. */
const ours = [
  { name: "OrderedSet", make: (all) => new OrderedSet(all) },
  { name: "FrozenSet", make: (all) => new FrozenSet(all) },
  { name: "SortedSet", make: (all) => new SortedSet(all), folds: "dates" },
  { name: "a minimal subclass", make: (all) => new Members(all) },
  { name: "a caseless subclass", make: (all) => new CaselessSet(all), folds: "words" },
  { name: "keys of a Map", make: (all) => keysView(new Map(entries(all))) },
  { name: "keys of an OrderedDict", make: (all) => new OrderedDict(entries(all)).keysView() },
  {
    name: "keys of a SortedDict",
    make: (all) => new SortedDict(entries(all)).keysView(),
    folds: "dates",
  },
  {
    name: "keys of a caseless mapping",
    make: (all) => new CaselessMap(entries(all)).keysView(),
    folds: "words",
  },
  {
    name: "keys of a ChainMap of a proxy",
    make: (all) =>
      new abc.ChainMap([new abc.MappingProxy(new SortedDict(entries(all)))]).keysView(),
    folds: "dates",
  },
  { name: "an earlier result", make: (all) => new OrderedSet(all).union(new Set()) },
];
const natives = [
  { name: "Set", make: (all) => new Set(all) },
  { name: "Map", make: (all) => new Map(entries(all)), isMapping: true },
];

/** Member `n` of each family, made anew. Half of the dates are shared objects. */
const sharedDates = [0, 1, 2, 3].map((n) => new Date(n));
const families = {
  numbers: (n) => n,
  tuples: (n) => tuple(n, new Date(n % 2)),
  dates: (n, variant) => (variant ? new Date(n) : (sharedDates[n] ?? new Date(n))),
  words: (n, variant) => (variant ? "ABCDEFG" : "abcdefg")[n],
};

/** The model's idea of a member: a plain value that a native Set can compare. */
function label(member, folded) {
  if (Array.isArray(member)) return member[0];
  if (!folded) return member;
  return member instanceof Date ? member.getTime() : member.toLowerCase();
}

const among = (list) => (item) => list.includes(item);
const outside = (list) => (item) => !list.includes(item);
const both = (a, b) => a.filter(among(b));
const either = (a, b) => [...a, ...b.filter(outside(a))];
const onlyFirst = (a, b) => a.filter(outside(b));
const justOne = (a, b) => [...onlyFirst(a, b), ...onlyFirst(b, a)];
const within = (a, b) => a.every(among(b));

const methods = {
  union: either,
  intersection: both,
  difference: onlyFirst,
  symmetricDifference: justOne,
  isSubsetOf: within,
  isSupersetOf: (a, b) => within(b, a),
  isDisjointFrom: (a, b) => both(a, b).length === 0,
  isProperSubsetOf: (a, b) => within(a, b) && !within(b, a),
  isProperSupersetOf: (a, b) => within(b, a) && !within(a, b),
  and: both,
  sub: onlyFirst,
  intersectionUpdate: both,
  differenceUpdate: onlyFirst,
};
/** These add what they are given, and a mapping gives entries. */
const adders = { or: either, xor: justOne, symmetricDifferenceUpdate: justOne };

const draws = fc.uniqueArray(fc.tuple(fc.nat(6), fc.boolean()), { selector: ([n]) => n });
const sameItems = (a, b) => a.length === b.length && within(a, b) && within(b, a);

describe.each(Object.keys(families))("with %s as members", (family) => {
  const suits = ({ folds }) => folds !== "words" || family === "words";

  test.each(ours.filter(suits))("$name agrees with the model against every kind", (mine) => {
    for (const theirs of [...ours, ...natives].filter(suits)) {
      const property = fc.property(draws, draws, (...drawn) => {
        const [left, right] = drawn.map((list) => list.map((args) => families[family](...args)));
        const folded = mine.folds === family || theirs.folds === family;
        const labels = (members, fold = folded) => [...members].map((it) => label(it, fold));
        const other = theirs.make(right);

        const check = (name, model) => {
          const set = mine.make(left);
          if (!(name in set)) return;
          const result = set[name](other) ?? set;
          const wanted = model(labels(left), labels(right));
          const isRight =
            typeof wanted === "boolean" ? result === wanted : sameItems(labels(result), wanted);
          if (!isRight) throw new Error(`${name} against ${theirs.name}`);
          if (family === "tuples" && result.has && !(result instanceof Members)) {
            for (const n of wanted) expect(result.has(families.tuples(n))).toBe(true);
          }
        };
        const all = theirs.isMapping ? methods : { ...methods, ...adders };
        for (const [name, model] of Object.entries(all)) check(name, model);
        if (theirs.isMapping) return;

        // `update` is `add` for each, so only the receiver has a say.
        const set = mine.make(left);
        if (set.update) {
          const own = (members) => labels(members, mine.folds === family);
          const wanted = either(own(set), own(other.keys()));
          set.update(other);
          expect(sameItems(own(set), wanted)).toBe(true);
        }

        // Equal sets can stand in for each other, so each must have all of the other's.
        const first = mine.make(left);
        const has = (kind, whole, part) =>
          within(labels(part, kind.folds === family), labels(whole, kind.folds === family));
        const equal = has(mine, first, other) && has(theirs, other, first);
        const answers = [abc.equals(first, other), abc.equals(other, first)];
        expect([...answers, first.equals?.(other) ?? equal]).toEqual([equal, equal, equal]);
      });
      fc.assert(property, { numRuns: 20 });
    }
  });
});

test("item views agree with the model, against each other, pairs and tuples", () => {
  const pairs = fc.uniqueArray(fc.tuple(fc.nat(4), fc.nat(1)), { selector: ([key]) => key });
  const real = (list) => list.map(([key, value]) => [tuple(key), value]);
  const views = [Map, OrderedDict, SortedDict].map(
    (Kind) => (list) => abc.itemsView(new Kind(real(list))),
  );
  const others = [
    ...views,
    (list) => new Set(real(list)),
    (list) => new OrderedSet(real(list).map((pair) => tuple(...pair))),
  ];
  const labels = (list) => [...list].map(String);
  const property = fc.property(pairs, pairs, (left, right) => {
    for (const [view, other] of views.flatMap((make) =>
      others.map((it) => [make(left), it(right)]),
    )) {
      for (const [name, model] of Object.entries({ ...methods, ...adders })) {
        if (!(name in view)) continue;
        const [result, wanted] = [view[name](other), model(labels(left), labels(right))];
        if (typeof wanted === "boolean") expect(result, name).toBe(wanted);
        else expect(labels(result).sort(), name).toEqual(wanted.sort());
      }
    }
  });
  fc.assert(property, { numRuns: 25 });
});
