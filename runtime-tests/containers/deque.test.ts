import { Deque, IndexError } from "collections-abc";
import { describe, expect, test } from "vitest";
import { upTo } from "./kinds.js";

/** A deque of `upTo(length)` whose first item is `offset` slots into its ring. */
function wrapped(length, offset, options) {
  const deque = new Deque([], options);
  for (let n = 0; n < offset; n++) {
    deque.push(n);
    deque.shift();
  }
  deque.extend(upTo(length));
  return deque;
}

const rotate = (array, steps) => array.unshift(...array.splice(-steps % array.length));

/** Each is an operation on a deque and, if it differs, the same on an array. */
const atAnIndex = {
  at: [(it, i) => it.at(i)],
  insert: [(it, i) => it.insert(i, "x"), (array, i) => void array.splice(i, 0, "x")],
  rotate: [(it, i) => it.rotate(i), (array, i) => void rotate(array, i)],
  "splice to the end": [(it, i) => it.splice(i)],
  "splice of one": [(it, i) => it.splice(i, 1)],
  "splice that grows": [(it, i) => it.splice(i, 2, "x", "y", "z")],
  "removeAt after rotate": [
    (it, i) => {
      it.rotate(3);
      return it.at(i) === undefined ? undefined : it.removeAt(i);
    },
    (array, i) => {
      rotate(array, 3);
      return array.at(i) === undefined ? undefined : array.splice(i, 1)[0];
    },
  ],
  "work at the ends": [
    (it) => [it.push("a"), it.unshift("b"), it.reverse().pop(), it.shift(), it.shift(), it.pop()],
  ],
};

test.each(Object.entries(atAnIndex))(
  "%s agrees with an array at every wrap position of rings of 8 and 16",
  (_, [onDeque, onArray = onDeque]) => {
    for (const length of upTo(18)) {
      for (const offset of upTo(16)) {
        const [ours, theirs] = [[], []];
        for (let i = -length - 1; i <= length + 1; i++) {
          const [deque, array] = [wrapped(length, offset), upTo(length)];
          ours.push([onDeque(deque, i), [...deque], [...deque.reversed()]]);
          theirs.push([onArray(array, i), array, array.toReversed()]);
        }
        expect(JSON.stringify(ours)).toBe(JSON.stringify(theirs));
      }
    }
  },
);

test("order survives growing and shrinking", () => {
  const deque = wrapped(5000, 5);
  expect(upTo(4990).map(() => deque.shift())).toEqual(upTo(4990));
  expect([...deque]).toEqual(upTo(5000).slice(-10));
});

describe("maxLength", () => {
  test.each([
    ["push", (it) => it.push(7), [1, 2, 7]],
    ["push of several", (it) => it.push(7, 8), [2, 7, 8]],
    ["unshift", (it) => it.unshift(7), [7, 0, 1]],
    ["unshift of too many", (it) => it.unshift(6, 7, 8, 9), [6, 7, 8]],
    ["extend with itself", (it) => it.extend(it), [0, 1, 2]],
    ["extendLeft", (it) => it.extendLeft([7, 8]), [8, 7, 0]],
    ["extendLeft of too many", (it) => it.extendLeft([6, 7, 8, 9]), [9, 8, 7]],
  ])("%s drops from the other end, and a limit of 0 keeps nothing", (_, change, expected) => {
    const [three, none] = [wrapped(3, 7, { maxLength: 3 }), new Deque([1], { maxLength: 0 })];
    change(three);
    change(none);
    expect([[...three], [...none]]).toEqual([expected, []]);
  });

  test("insert and splice refuse to overflow, and change nothing", () => {
    const deque = new Deque([1, 2], { maxLength: 2 });
    expect(() => deque.insert(1, 9)).toThrow(IndexError);
    expect(() => deque.splice(0, 1, 8, 9)).toThrow("splice: would exceed maxLength 2");
    expect(deque.splice(0, 1, 8)).toEqual([1]);
    expect([...deque]).toEqual([8, 2]);
  });

  test("is undefined when there is no limit", () => {
    const limits = [undefined, Infinity, 0].map((maxLength) => new Deque([], { maxLength }));
    expect(limits.map((deque) => deque.copy().maxLength)).toEqual([undefined, undefined, 0]);
  });

  test.each([
    [{ maxLength: -1 }, RangeError, "needs a whole number from 0 as maxLength, got -1"],
    [{ maxLength: 1.5 }, RangeError, "got 1.5"],
    [{ maxLength: NaN }, RangeError, "got NaN"],
    [{ maxLength: "3" }, TypeError, 'needs a whole number from 0 as maxLength, got "3"'],
    [{ maxlen: 3 }, TypeError, 'needs no option but maxLength, got "maxlen"'],
    [3, TypeError, "needs { maxLength } as its options, got 3"],
  ])("%o is refused", (options, kind, message) => {
    expect(() => new Deque([], options)).toThrow(kind);
    expect(() => new Deque([], options)).toThrow(message);
  });
});

test.each([undefined, 2])("a source that fails changes nothing, with limit %s", (maxLength) => {
  const deque = new Deque([1], { maxLength });
  function* failing() {
    yield 2;
    throw new Error("lost connection");
  }
  expect(() => deque.extend(failing())).toThrow("lost connection");
  expect(() => deque.extendLeft("ab")).toThrow(/^extendLeft: .*\[text\]/);
  expect(() => deque.rotate(0.5)).toThrow("a whole number of steps");
  expect([...deque]).toEqual([1]);
});

describe("a pass", () => {
  test.each([
    (it) => it.push(0),
    (it) => it.unshift(0),
    (it) => it.push(it.pop()),
    (it) => it.unshift(it.shift()),
    (it) => it.removeAt(1),
    (it) => it.rotate(),
    (it) => it.reverse(),
    (it) => it.clear(),
  ])("throws after %s", (change) => {
    const deque = new Deque([1, 2, 3], { maxLength: 3 });
    const passes = [deque, deque.reversed()].map((source) => source[Symbol.iterator]());
    passes[0].next();
    change(deque);
    for (const pass of passes) expect(() => pass.next()).toThrow("changed while it was iterated");
  });

  test("sees a replaced item, and stays finished", () => {
    const deque = new Deque([1, 2]);
    const pass = deque[Symbol.iterator]();
    deque.set(1, 9);
    expect([...pass]).toEqual([1, 9]);
    deque.push(3);
    expect(pass.next().done).toBe(true);
  });
});

test("a subclass's primitives see every item come and go, and may refuse one", () => {
  const log = [];
  class Audited extends Deque {
    insertItem(index, value) {
      if (value === "bad") throw new Error("refused");
      super.insertItem(index, value);
      log.push(`+${value}`);
    }
    deleteItem(index) {
      log.push(`-${this.getItem(index)}`);
      super.deleteItem(index);
    }
  }
  const deque = new Audited(["a"], { maxLength: 3 });
  deque.push("b");
  deque.unshift("c");
  deque.extendLeft(["d"]);
  deque.splice(1, 1, "e");
  deque.shift();
  expect(() => deque.splice(1, 0, "bad")).toThrow("refused");
  expect(log.join(" ")).toBe("+a +b +c -b +d -c +e -d");
  expect([...deque]).toEqual(["e", "a"]);
});

test("slice and toJSON read across the end of the ring, and follow a subclass's getItem", () => {
  const deque = new Deque([2, 3]);
  deque.unshift(0, 1);
  expect([deque.toJSON(), deque.slice(1, -1), deque.slice(3, 1)]).toEqual([
    [0, 1, 2, 3],
    [1, 2],
    [],
  ]);
  deque.getItem = (index) => -index - 1;
  expect([deque.toJSON(), deque.slice(2)]).toEqual([
    [-1, -2, -3, -4],
    [-3, -4],
  ]);
});
