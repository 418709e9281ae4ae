import { tuple, ValueError } from "collections-abc";
import { count, merge, take } from "collections-abc/itertools";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { oneShotProbe, pull, start } from "./probe.js";

const lists = fc.array(fc.array(fc.nat(5)), { maxLength: 12 });

test("gives what a stable sort of all the items would, and takes each key once", () => {
  fc.assert(
    fc.property(lists, fc.boolean(), (ranks, reverse) => {
      const order = (a, b) => (reverse ? b.rank - a.rank : a.rank - b.rank);
      const sources = ranks.map((list, place) =>
        list.map((rank, at) => ({ rank, place, at })).sort(order),
      );
      const key = vi.fn((item) => item.rank);
      expect([...merge(...sources, { key, reverse })]).toEqual(sources.flat().sort(order));
      expect(key).toHaveBeenCalledTimes(sources.flat().length);
    }),
  );
});

test("finds any source that is out of order", () => {
  const byValue = (a, b) => a - b;
  fc.assert(
    fc.property(lists, fc.array(fc.nat(5)), fc.nat(12), (others, suspect, place) => {
      const sources = others.map((list) => list.toSorted(byValue)).toSpliced(place, 0, suspect);
      const read = () => [...merge(...sources)];
      if (`${suspect}` === `${suspect.toSorted(byValue)}`) expect(read).not.toThrow();
      else expect(read).toThrow(`source ${sources.indexOf(suspect) + 1} is out of order`);
    }),
  );
  expect(() => [...merge([1, 2], { reverse: true })]).toThrow(ValueError);
});

test.each([4, 64, 1024])("compares O(log k) times an item, for %i sources", (k) => {
  const compare = vi.fn((a, b) => a - b);
  const sources = Array.from({ length: k }, (_, place) => count(place, k));
  expect([...take(merge(...sources, { compare }), 4096)].at(-1)).toBe(4095);
  expect(compare.mock.calls.length / 4096).toBeLessThanOrEqual(2 * Math.log2(k) + 1);
});

test("orders tuples item by item, and gives nothing for no sources", () => {
  expect([...merge([tuple(3), tuple(100)], [tuple(20)])].join()).toBe("3,20,100");
  expect([...merge(), ...merge({ reverse: true })]).toEqual([]);
});

test("closes a source as soon as it has ended", () => {
  const source = oneShotProbe();
  const iterator = start(merge(take(source, 1), count(5)));
  expect(pull(iterator, 2)).toEqual([1, 5]);
  expect(source.closes).toBe(1);
});

test.each([NaN, undefined, "3", {}])("rejects %o among numbers, and closes the sources", (odd) => {
  const source = oneShotProbe();
  expect(() => [...merge(source, [1, odd])]).toThrow(/^merge: cannot order/);
  expect(source.closes).toBe(1);
  expect(() => [...merge([1, odd])]).toThrow(TypeError);
});

test.each([(a, b) => a > b, () => {}])("rejects a comparator such as %o", (compare) => {
  expect(() => [...merge([1], [2], { compare })]).toThrow(
    "a compare function that returns a number",
  );
});

test.each([
  [{ kye: String }, '{ key, reverse, compare } last, got an object with "kye"'],
  [{ key: "time" }, "a function as key"],
  [{ reverse: 1 }, "true or false as reverse"],
  [(a, b) => a - b, "pass { compare }"],
])("rejects %o as options at the call", (options, message) => {
  expect(() => merge([1], options)).toThrow(message);
});
