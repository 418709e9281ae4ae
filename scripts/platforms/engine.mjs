// Checks against what only newer engines have: the ES2025 set methods and the iterator helpers.
import * as abc from "collections-abc";
import * as itertools from "collections-abc/itertools";
import { outcome, same } from "./expect.mjs";
import { seeded, times } from "./inputs.mjs";

const SET_METHODS = [
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
];
const MEMBERS = [0, -0, 1, "1", 2, 3, Number.NaN, undefined, null];
const ODD_SIZES = [undefined, Number.NaN, -1, -0.5, 0, 1.5, "2", "two", null, Infinity, 1n];

class Minimal extends abc.AbstractSet {
  constructor(members) {
    super();
    this.members = new Set(members);
    this.size = this.members.size;
  }
  has(member) {
    return this.members.has(member);
  }
  iterate() {
    return this.members;
  }
}

class Small extends abc.ReadonlySetBase {
  constructor(members) {
    super();
    this.members = new Set(members);
  }
  get size() {
    return this.members.size;
  }
  has(member) {
    return this.members.has(member);
  }
  iterate() {
    return this.members;
  }
}

/** An argument for a set method, good or bad, that notes in `log` what is asked of it. */
function operand(random, log) {
  const pick = (list) => list[random(list.length)];
  const members = times(random(7), () => pick(MEMBERS));
  const parts = {
    size: members.length,
    has(member) {
      log.push(["has", member]);
      return members.includes(member) ? 1 : 0;
    },
    keys() {
      const source = members.values();
      return {
        next: () => log.push("next") && source.next(),
        return: () => log.push("return") && {},
      };
    },
  };
  const faults = [
    { size: pick(ODD_SIZES) },
    { has: 1 },
    { keys: null },
    { keys: () => 1 },
    { keys: () => ({}) },
  ];
  const watched = (target) =>
    new Proxy(target, {
      get(_, key) {
        if (Object.hasOwn(parts, key)) log.push(key);
        return target[key];
      },
    });
  return pick([
    new Set(members),
    new Map(members.entries()),
    watched(parts),
    watched(parts),
    watched({ ...parts, ...pick(faults) }),
    pick([members, "ab", null, undefined, 3]),
  ]);
}

/** Results, order, errors and the calls made on the argument are the engine's. */
export function setMethods() {
  const receivers = [
    (members) => new Set(members),
    (members) => new abc.OrderedSet(members),
    (members) => new abc.FrozenSet(members),
    (members) => new Minimal(members),
    (members) => new Small(members),
    (members) => abc.keysView(new Map(members.map((member) => [member, 0]))),
  ];
  const [engine, ...ours] = receivers.map((make) => {
    const random = seeded();
    return times(21_000, (n) => {
      const log = [];
      const members = times(random(7), () => MEMBERS[random(MEMBERS.length)]);
      const method = SET_METHODS[n % SET_METHODS.length];
      const result = outcome(() => make(members)[method](operand(random, log)));
      return { method, members, result: result instanceof Set ? [...result] : result, log };
    });
  });
  for (const trials of ours)
    for (const [n, trial] of trials.entries()) same(trial, engine[n], "set method");
  return `${engine.length} calls of the set methods on each of ${ours.length} classes`;
}

/** They are the engine's also when the argument adds to the receiver, and deletes from it, meanwhile. */
export function changingArguments() {
  const receivers = [
    (members) => new Set(members),
    (members) => new abc.OrderedSet(members),
    (members) => new Small(members),
  ];
  const [engine, ...ours] = receivers.map((make) => {
    const random = seeded();
    return times(7000, (n) => {
      const log = [];
      const set = make(times(random(7), () => random(8)));
      const change = (note) => {
        if (log.push(note) < 20) (set.members ?? set)[random(2) ? "add" : "delete"](random(8));
      };
      const members = times(random(7), () => random(8));
      const other = {
        get size() {
          change("size");
          return members.length;
        },
        has: (member) => change(member) ?? members.includes(member),
        keys() {
          change("keys");
          const source = members.values();
          return {
            get next() {
              change("get next");
              return () => change("next") ?? source.next();
            },
          };
        },
      };
      const result = set[SET_METHODS[n % SET_METHODS.length]](other);
      return { result: result instanceof Set ? [...result] : result, log };
    });
  });
  for (const trials of ours)
    for (const [n, trial] of trials.entries()) same(trial, engine[n], "changing argument");
  return `${engine.length} calls whose argument changes the receiver, on ${ours.length} classes`;
}

/** Every kind of iterator of ours has the engine's helpers. */
export function iteratorHelpers() {
  const entries = [
    [1, 1],
    [2, 2],
  ];
  const source = [1, 2].values();
  const iterables = [
    new abc.Deque([1, 2]),
    new abc.Deque([2, 1]).reversed(),
    new abc.OrderedSet([1, 2]),
    new abc.KeyedSet(String, [1, 2]),
    new Small([1, 2]),
    abc.tuple(1, 2),
    ...[
      new abc.OrderedDict(entries),
      new abc.SortedDict(entries),
      new abc.ChainMap([new Map(entries)]),
    ].flatMap((mapping) => [
      mapping.keys(),
      mapping.values(),
      mapping.keysView(),
      mapping.valuesView(),
    ]),
    new abc.Counter([1, 2]).keys(),
    abc.flatten([1, [2]]),
    abc.reversed([2, 1]),
    itertools.range(1, 3),
    itertools.take(
      itertools.filter(
        itertools.map([0, 1], (n) => n + 1),
        Boolean,
      ),
      2,
    ),
    itertools.chain([1], [2]),
    Object.assign(new abc.AbstractIterator(), { next: () => source.next() }),
  ];
  for (const [n, iterable] of iterables.entries()) {
    same(
      iterable[Symbol.iterator]()
        .map((item) => item * 2)
        .toArray(),
      [2, 4],
      `iterator ${n}`,
    );
  }
  return `the helpers on ${iterables.length} kinds of iterator`;
}
