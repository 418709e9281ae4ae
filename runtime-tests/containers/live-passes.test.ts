import { OrderedDict, SortedDict } from "collections-abc";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { filled, kinds, upTo } from "./kinds.js";

describe.each(kinds.filter(({ name }) => !/Deque|PriorityDict|SortedList/.test(name)))(
  "a pass over $name",
  (kind) => {
    test.each([
      ["the current entry", [0]],
      ["the next", [1]],
      ["the current and the next", [0, 1]],
      ["the previous and the current", [-1, 0]],
      ["the current and both its neighbours", [-1, 0, 1]],
    ])("agrees with a Map's when each step deletes %s", (_, offsets) => {
      for (const every of [1, 5]) {
        const visit = (container) => {
          const seen = [];
          for (const key of container.keys()) {
            seen.push(key);
            if (key % every === 0) for (const offset of offsets) container.delete(key + offset);
          }
          return [seen, [...container.keys()]];
        };
        expect(visit(filled(kind, upTo(300)))).toEqual(visit(new Map(upTo(300).entries())));
      }
    });

    test("reaches what is added after a clear, and stays finished", () => {
      const container = filled(kind, [1, 2]);
      const pass = container.keys();
      pass.next();
      container.clear();
      kind.add(container, 3);
      expect([...pass]).toEqual([3]);
      kind.add(container, 4);
      expect(pass.next().done).toBe(true);
    });
  },
);

const steps = fc.array(fc.tuple(fc.nat(9), fc.nat(99)), { minLength: 100, maxLength: 300 });

/** Plays the same changes on `subject` and `model`, and compares a pass over each as it goes. */
function race(subject, model, passes, changes) {
  return ([action, key]) => {
    if (action < changes.length) for (const each of [subject, model]) changes[action](each, key);
    else expect(passes[0].next().value).toEqual(passes[1].next().value);
  };
}

const changes = [
  (map, key) => map.set(key, -key),
  (map, key) => map.delete(key),
  (map, key) => key < 10 && upTo(95).map((n) => map.delete((key * 10 + n) % 100)),
  (map, key) => key < 2 && map.clear(),
];

test.each([true, false])("to a pass, a move is a delete and a set (forward: %s)", (forward) => {
  const move = (map, key) => {
    if (!map.has(key)) return;
    if (!(map instanceof Map)) return map.moveToEnd(key, { last: forward });
    if ([...map.keys()].at(-1) === key) return;
    const value = map.get(key);
    map.delete(key);
    map.set(key, value);
  };
  const add = (map, key) => {
    if (map.has(key)) return;
    // An only entry has nowhere to move to, so it is given a neighbour for a moment.
    move(map.set("neighbour", 0).set(key, -key), key);
    map.delete("neighbour");
  };
  const property = fc.property(steps, (played) => {
    const map = new Map(upTo(100).entries());
    const dict = new OrderedDict(forward ? map : [...map].reverse());
    const passes = [forward ? dict : dict.reversed(), map].map((it) => it[Symbol.iterator]());
    played.forEach(race(dict, map, passes, [add, move, move, ...changes.slice(1)]));
  });
  fc.assert(property, { numRuns: 60 });
});

test.each([true, false])("a sorted pass goes on from its last key (forward: %s)", (forward) => {
  function* modelPass(map) {
    for (let last = forward ? 9 : 90; ; ) {
      const ahead = [...map.keys()].filter((key) =>
        forward ? key > last && key < 90 : key < last && key > 9,
      );
      if (ahead.length === 0) return;
      last = forward ? Math.min(...ahead) : Math.max(...ahead);
      yield [last, map.get(last)];
    }
  }
  const property = fc.property(steps, (played) => {
    const map = new Map(upTo(100).entries());
    const dict = new SortedDict(map);
    const range = forward ? dict.range(10, 90) : dict.range(10, 90).reversed();
    played.forEach(race(dict, map, [range[Symbol.iterator](), modelPass(map)], changes));
  });
  fc.assert(property, { numRuns: 60 });
});

test.each([
  (it) => it.sort(),
  (it) => it.reverse(),
  (it) => it.reorder([1]),
  (it) => it.insertAt(0, 9, 9),
])("a pass that has begun throws after %s, and a new one works", (rearrange) => {
  const dict = OrderedDict.fromKeys([0, 1]);
  const pass = dict.keys();
  pass.next();
  rearrange(dict);
  expect(() => pass.next()).toThrow("rearranged while it was iterated");
  expect([...dict]).toHaveLength(dict.size);
});

test("renaming does not disturb a pass", () => {
  const dict = OrderedDict.fromKeys(["a", "b"]);
  for (const key of dict.keys()) dict.rename(key, `${key}!`);
  expect([...dict.keys()]).toEqual(["a!", "b!"]);
});
