import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { ExhaustedError } from "collections-abc";
import { borrow, drop, map, range, take, tee } from "collections-abc/itertools";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { oneShotProbe, pull, start } from "./probe.js";

/** Each gives what is left of a branch after its first item. */
const ADVANCES = {
  drop: (rest) => drop(rest, 1),
  borrow(rest) {
    start(borrow(rest)).next();
    return rest;
  },
  next(rest) {
    const iterator = start(rest);
    iterator.next();
    return iterator;
  },
};

function peekThrough(source, advance, rounds) {
  let rest = source;
  const peeked = [];
  while (peeked.length < rounds) {
    const [branch, ahead] = tee(rest);
    peeked.push(...take(ahead, 1));
    rest = advance(branch);
  }
  return { rest, peeked };
}

function stackDepth() {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Infinity;
  const frames = new Error().stack.split("\n").length;
  Error.stackTraceLimit = limit;
  return frames;
}

describe.each(Object.entries(ADVANCES))(
  "a loop that peeks, and advances with %s,",
  (_, advance) => {
    test("sees every item, pulls each once, and closes the source with the last branch", () => {
      const source = oneShotProbe();
      const { rest, peeked } = peekThrough(source, advance, 50);
      expect(peeked).toEqual([...range(1, 51)]);
      expect(source).toMatchObject({ pulls: 50, closes: 0 });
      expect([...take(rest, 2)]).toEqual([51, 52]);
      expect(source.closes).toBe(1);
    });

    test("reads a late item through no more stages than an early one", () => {
      const { peeked } = peekThrough(map(oneShotProbe(), stackDepth), advance, 40);
      expect(Math.max(...peeked.slice(5))).toBeLessThanOrEqual(peeked[4]);
    });

    test("throws the source's error to each branch", () => {
      const { rest } = peekThrough(oneShotProbe(undefined, { failAt: 12 }), advance, 10);
      for (const branch of tee(rest).map(start)) {
        expect(pull(branch, 1)).toEqual([11]);
        expect(() => branch.next()).toThrow("next failed");
      }
    });

    test("keeps neither old items nor old branches", async () => {
      setFlagsFromString("--expose-gc");
      const references = [];
      const watched = (value) => references[references.push(new WeakRef(value)) - 1].deref();
      const items = map(oneShotProbe(), (n) => watched({ n }));
      const { rest, peeked } = peekThrough(items, (branch) => advance(watched(branch)), 100);
      peeked.length = 0;
      await setImmediate();
      runInNewContext("gc")();
      expect(references.filter((reference) => reference.deref()).length).toBeLessThan(10);
      expect([...take(rest, 1)]).toEqual([{ n: 101 }]);
    });
  },
);

test("any tree of tees gives each branch the items from its own position on", () => {
  const actions = fc.tuple(
    fc.constantFrom("tee", "tee", "drop", "read", "read", "close"),
    fc.nat(),
  );
  fc.assert(
    fc.property(fc.array(actions, { size: "large" }), (plan) => {
      const source = oneShotProbe();
      const open = [{ branch: source, next: 1 }];
      for (const [action, pick] of plan) {
        const [{ branch, next }] = open.splice(pick % open.length, 1);
        if (action === "tee") open.push(...tee(branch).map((branch) => ({ branch, next })));
        else if (action === "drop") open.push({ branch: drop(branch, 2), next: next + 2 });
        else if (action === "close" && open.length > 0) start(branch).return();
        else {
          const iterator = start(branch);
          expect(iterator.next().value).toBe(next);
          open.push({ branch: iterator, next: next + 1 });
        }
      }
      for (const { branch, next } of open) {
        expect(source.closes).toBe(0);
        expect([...take(branch, 1)]).toEqual([next]);
      }
      expect(source.closes).toBe(1);
    }),
  );
});

test("an iterator that a deeply nested tee has taken over throws, and closes nothing", () => {
  const source = oneShotProbe();
  const { rest } = peekThrough(source, ADVANCES.next, 5);
  const [branch] = tee(rest, 1).map(start);
  expect(pull(branch, 1)).toEqual([6]);
  expect(() => rest.next()).toThrow(ExhaustedError);
  expect([pull(branch, 1), source.closes]).toEqual([[7], 0]);
});
