import { runInNewContext } from "node:vm";
import {
  ATOMIC,
  CycleError,
  defaultAtomics,
  ExhaustedError,
  flatten,
  flattenToArray,
  isReiterable,
  REITERABLE,
  register,
} from "collections-abc";
import { borrow, map } from "collections-abc/itertools";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";

const nest = (levels, leaf, wrap = (inner) => [inner]) =>
  Array.from({ length: levels }).reduce(wrap, leaf);

function caught(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

/** An iterable of `items` that notes in `log` when it is closed. */
const logged = (log, name, items, onClose = () => ({})) => ({
  [Symbol.iterator]() {
    const source = items[Symbol.iterator]();
    return { next: () => source.next(), return: () => log.push(name) && onClose() };
  },
});

describe.each([
  ["flatten", (...args) => [...flatten(...args)]],
  ["flattenToArray", flattenToArray],
])("%s", (_, leaves) => {
  test("agrees with Array.prototype.flat at every depth", () => {
    const { tree } = fc.letrec((self) => ({
      tree: fc.array(
        fc.oneof(
          { maxDepth: 5 },
          fc.oneof(fc.string(), fc.double(), fc.constantFrom(null, undefined, {})),
          self("tree"),
        ),
        { maxLength: 4 },
      ),
    }));
    const depth = fc.constantFrom(0, 1, 2, 3, 1.5, 0.5, -1, Number.NaN, Infinity);
    fc.assert(
      fc.property(tree, depth, (items, depth) => {
        expect(leaves(items, { depth })).toStrictEqual(items.flat(depth));
      }),
      { numRuns: 500 },
    );
  });

  test("opens any iterable that is not atomic", () => {
    const callable = Object.assign(() => {}, { [Symbol.iterator]: () => [5].values() });
    const backwards = Object.assign([7, 6], { [Symbol.iterator]: () => [6, 7].values() });
    const mixed = [
      new Set([1]),
      [2].values(),
      Float64Array.of(3),
      runInNewContext("[[4]]"),
      callable,
      backwards,
    ];
    expect(leaves(mixed)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });

  test.each([
    ["an empty string", ""],
    ["a string", "ab"],
    ["a boxed string", new String("ab")],
    ["a Buffer", Buffer.from("ab")],
    ["a Uint8Array from another realm", runInNewContext("new Uint8Array(2)")],
    ["a branded array", Object.assign([1, 2], { [ATOMIC]: true })],
    ["an array-like", { length: 1, 0: "a" }],
    ["a function", () => {}],
    ["undefined", undefined],
  ])("keeps %s whole, as the root too", (_, leaf) => {
    for (const value of [leaf, [[leaf]]]) {
      expect(leaves(value)).toHaveLength(1);
      expect(leaves(value)[0]).toBe(leaf);
    }
  });

  test("sees a sparse array as iteration does", () => {
    expect(leaves([Object.assign(Array(3), { 1: 1 })])).toStrictEqual([undefined, 1, undefined]);
  });

  test("lets a container appear twice, at any depth", () => {
    const twice = nest(3, 1);
    for (let levels = 0; levels < 70; levels++)
      expect(leaves(nest(levels, [twice, twice]))).toEqual([1, 1]);
  });

  test("reports a Set that holds itself", () => {
    const set = new Set([1]);
    const error = caught(() => leaves(["a", set.add([2, 3, set])]));
    expect(error).toBeInstanceOf(CycleError);
    expect(error.path).toEqual([1, 1, 2]);
    expect(error.message).toContain("<Set> is inside itself at root[1][1][2]");
  });

  test("reports a cycle where it closes, whatever its start and length", () => {
    for (const start of [0, 1, 15, 16, 17, 40, 70]) {
      for (const length of [1, 2, 16, 17, 70]) {
        const ring = [];
        ring.push(nest(length - 1, ring));
        const error = caught(() => leaves(nest(start, ring)));
        expect(error.path).toEqual(Array(start + length).fill(0));
        expect(error.message.length).toBeLessThan(150);
      }
    }
  });

  test("stops at maxDepth", () => {
    expect(() => leaves(nest(4, 1), { maxDepth: 3 })).toThrow(RangeError);
    expect(leaves(nest(3, 1), { maxDepth: 3 })).toEqual([1]);
  });

  test("treats mappings as it is told", () => {
    const map = new Map([[["k"], [1, [2]]]]);
    expect(leaves([map])).toEqual([[["k"], [1, [2]]]]);
    expect(leaves([map], { mappings: "keys" })).toEqual(["k"]);
    expect(leaves([map], { mappings: "values" })).toEqual([1, 2]);
    expect(leaves(map, { mappings: "values", depth: 1 })).toEqual([1, [2]]);
    expect(leaves([map], { mappings: "atomic" })).toEqual([map]);
  });

  test("rejects an iterator that it meets twice", () => {
    const iterator = [1].values();
    expect(() => leaves([iterator, iterator])).toThrow(ExhaustedError);
  });

  test("on an error closes the open iterators, innermost first, but not the one that threw", () => {
    const log = [];
    const broken = logged(log, "broken", {
      [Symbol.iterator]: () => ({ next: () => JSON.parse("{") }),
    });
    const failsToClose = () => null.member;
    const root = logged(log, "outer", [
      [logged(log, "done", []), logged(log, "inner", [broken], failsToClose)],
    ]);
    expect(() => leaves(root)).toThrow(SyntaxError);
    expect(log).toEqual(["inner", "outer"]);
  });

  test("follows a global registration, even of Array's subclasses", () => {
    class Row extends Array {}
    onTestFinished(register(Row, ATOMIC));
    expect(leaves([Row.of(1, 2), [3]])).toEqual([Row.of(1, 2), 3]);
    expect(leaves([Row.of(1, 2)], { atomics: defaultAtomics })).toEqual([1, 2]);
  });

  test.each([
    [2, "options such as { depth: 1 }, got 2"],
    [null, "got null"],
    [{ depth: "1" }, 'a number as depth, got "1"'],
    [{ mappings: "items" }, 'entries, keys, values or atomic as mappings, got "items"'],
    [{ atomics: [Set] }, "a registry from defaultAtomics"],
    [{ maxDepth: 0 }, "a number from 1 as maxDepth, got 0"],
  ])("rejects the options %j", (options, message) => {
    expect(() => leaves([], options)).toThrow(TypeError);
    expect(() => leaves([], options)).toThrow(message);
  });
});

describe("laziness", () => {
  test("an endless generator is pulled no further than asked", () => {
    let pulled = 0;
    function* endless() {
      for (;;) yield [[pulled++]];
    }
    const result = flatten([endless()]);
    expect(pulled).toBe(0);
    const [a, b] = result;
    expect([a, b, pulled]).toEqual([0, 1, 2]);
  });

  test("early exit closes every open iterator once, innermost first", () => {
    const log = [];
    const iterator = flatten(logged(log, "outer", [[logged(log, "inner", [1, 2])]]))[
      Symbol.iterator
    ]();
    for (const _ of iterator) break;
    iterator.return();
    expect(log).toEqual(["inner", "outer"]);
    expect(iterator.next()).toEqual({ done: true, value: undefined });
  });

  test("an error in closing is thrown, after the rest are closed", () => {
    const log = [];
    const root = logged(log, "outer", [logged(log, "inner", [1, 2], () => JSON.parse("{"))]);
    expect(() => {
      for (const _ of flatten(root)) break;
    }).toThrow(SyntaxError);
    expect(log).toEqual(["inner", "outer"]);
  });

  test("the result of a reiterable root can be read twice, also at once", () => {
    const result = flatten([1, new Set([2])]);
    expect([result, flatten(5), flatten("a")].every(isReiterable)).toBe(true);
    expect([...result].map((a) => [a, ...result])).toEqual([
      [1, 1, 2],
      [2, 1, 2],
    ]);
  });

  test("a second iteration over a one-shot root throws, and names the fix", () => {
    const result = flatten([[1]].values());
    expect(isReiterable(result)).toBe(false);
    expect([...result]).toEqual([1]);
    expect(() => [...result]).toThrow(/^flatten: .*toReiterable/);
  });

  test("a later iteration throws on meeting something one-shot that it has read", () => {
    for (const once of [[2].values(), Object.assign(new Set([2]), { [REITERABLE]: false })]) {
      const result = flatten([1, once]);
      expect([...result]).toEqual([1, 2]);
      expect(() => [...result]).toThrow(ExhaustedError);
    }
  });
});

describe("with the itertools", () => {
  test("an iterator that one of them has read is not silently empty to the other", () => {
    const [first, second] = [[1].values(), [2].values()];
    expect([...map(first, String), ...flatten(second)]).toEqual(["1", 2]);
    expect(() => flattenToArray([first])).toThrow(ExhaustedError);
    expect(() => [...map(second, String)]).toThrow(ExhaustedError);
  });

  test("a borrowed result is resumed by any reader, once", () => {
    const leaves = flatten([[1, 2], [3]].values());
    const [head] = borrow(leaves);
    expect([head, ...leaves]).toEqual([1, 2, 3]);
    expect(() => [...leaves]).toThrow(ExhaustedError);
  });

  test("a lazy result throws in JSON.stringify, rather than lose its items", () => {
    for (const result of [flatten([1]), map([1], String)]) {
      expect(() => JSON.stringify({ result })).toThrow("pass [...result]");
    }
  });
});

describe("scoped registries", () => {
  const leaves = (value, atomics) => flattenToArray([value], { atomics });

  test("a step makes a new registry, and the newest step wins", () => {
    const floats = Float64Array.of(1);
    const kept = defaultAtomics.with(Float64Array);
    expect(leaves(floats, kept)).toEqual([floats]);
    expect(leaves(floats, kept.without(Float64Array))).toEqual([1]);
    expect(leaves(floats, defaultAtomics)).toEqual([1]);
    const buffers = defaultAtomics.without(Uint8Array).with(Buffer);
    expect(leaves([Uint8Array.of(1), Buffer.of(2)], buffers)).toEqual([1, Buffer.of(2)]);
  });

  test("built-ins from another realm match", () => {
    const foreign = runInNewContext("[new Uint8Array([1]), new Set([2])]");
    expect(leaves(foreign, defaultAtomics.without(Uint8Array).with(Set))).toEqual([1, foreign[1]]);
  });

  test("a guard may be an arrow or a function, and sees only iterables", () => {
    function isPoint(value) {
      return typeof value[0] === "number";
    }
    for (const guard of [isPoint, (value) => isPoint(value)]) {
      expect(leaves([[1, 2], null, [[3, 4]]], defaultAtomics.with(guard))).toEqual([
        [1, 2],
        null,
        [3, 4],
      ]);
    }
  });

  test("brands count until a step says otherwise, and strings are always atomic", () => {
    const word = Object.assign(["a"], { [ATOMIC]: true });
    const text = new String("ab");
    expect(leaves(word, defaultAtomics)).toEqual([word]);
    expect(
      leaves(
        [word, text],
        defaultAtomics.without(() => true),
      ),
    ).toEqual(["a", text]);
    expect(() => defaultAtomics.without(String)).toThrow("strings are always atomic");
    expect(() => defaultAtomics.with("Set")).toThrow('with: needs a class or a guard, got "Set"');
  });
});

test("an iterator whose next() gives no object is a TypeError", () => {
  const broken = { [Symbol.iterator]: () => ({ next: () => 1 }) };
  expect(() => flattenToArray([broken])).toThrow(
    "flatten: needs { done, value } from next(), got 1",
  );
});

test("under a depth, an array inside itself gives what flat does", () => {
  const loop = [1];
  loop.push(loop);
  for (const depth of [0, 2, 20]) {
    expect([[...flatten(loop, { depth })], flattenToArray(loop, { depth })]).toEqual([
      loop.flat(depth),
      loop.flat(depth),
    ]);
  }
});

test("a result inside another gives what its leaves would", () => {
  const maps = () => new Map([["a", new Map([["b", new Map([["c", [1]]])]])]]);
  for (const options of [undefined, { mappings: "values" }, { depth: 1 }]) {
    let [lazy, eager] = [maps(), maps()];
    for (let level = 0; level < 4; level++) {
      lazy = flatten([lazy, maps()], level % 2 ? options : undefined);
      eager = flattenToArray([eager, maps()], level % 2 ? options : undefined);
      expect([...lazy]).toEqual(eager);
    }
  }
});
