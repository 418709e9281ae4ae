import { ExhaustedError, isReiterable } from "collections-abc";
import * as it from "collections-abc/itertools";
import { describe, expect, test } from "vitest";
import { casesFor, DONE, ITEMS, sourcesFor } from "./cases.js";
import { caught, generate, oneShotProbe, probe, pull, start } from "./probe.js";

const CASES = casesFor(it);

// Each of these is there to depart from some part of the contract, so it gets the parts that hold.
const BORROW = { call: (a) => it.borrow(a), gives: "[1,2,3,4]" };
const ONCE = { call: (a) => it.once(a), gives: "[1,2,3,4]", pulls: [2] };
// biome-ignore format: a table
const ALWAYS_REITERABLE = {
  count: { call: () => it.take(it.count(), 3), gives: "[0,1,2]" },
  range: { call: () => it.range(3), gives: "[0,1,2]" },
  reiterable: { call: () => it.reiterable(generate, 1, 2), gives: "[1,2]" },
  repeat: { call: () => it.repeat(7, 2), gives: "[7,7]" },
  toReiterable: { call: () => it.toReiterable(generate(1, 2)), gives: "[1,2]" },
};

const each = (cases) => describe.each(Object.entries(cases));
const json = (values) => JSON.stringify([...values]);

test("the tables cover every export but the async one", () => {
  const covered = [
    ...Object.keys({ ...CASES, ...ALWAYS_REITERABLE }),
    "borrow",
    "once",
    "paginate",
  ];
  expect(covered.sort()).toEqual(Object.keys(it).sort());
});

each({ ...CASES, ...ALWAYS_REITERABLE, borrow: BORROW })(
  "%s over reiterables",
  (_, { call, gives }) => {
    describe.each([
      ["arrays", () => ITEMS],
      ["sets", () => new Set(ITEMS)],
      ["other results", () => it.map(ITEMS, (n) => n)],
    ])("that are %s", (_, make) => {
      test("is reiterable, and gives the same after a whole iteration or part of one", () => {
        const result = call(...sourcesFor(call, make));
        expect(isReiterable(result)).toBe(true);
        expect(json(result)).toBe(gives);
        const [first] = result;
        expect(first).toEqual(JSON.parse(gives)[0]);
        expect(json(result)).toBe(gives);
      });

      test("keeps interleaved iterations apart", () => {
        const result = call(...sourcesFor(call, make));
        const [one, other] = [start(result), start(result)];
        for (const item of JSON.parse(gives)) {
          expect([one.next().value, other.next().value]).toEqual([item, item]);
        }
        expect([one.next(), other.next()]).toEqual([DONE, DONE]);
      });
    });
  },
);

each({ ...CASES, borrow: BORROW, once: ONCE })(
  "%s with one one-shot source",
  (name, { call, gives, refusedBy = name }) => {
    describe.each(sourcesFor(call, (place) => place))("in place %i", (place) => {
      const over = (source) => call(...sourcesFor(call, (at) => (at === place ? source : ITEMS)));

      test.each([
        ["a generator", () => generate(...ITEMS)],
        ["a result", () => it.map(ITEMS.values(), (n) => n)],
      ])(
        "is not reiterable over %s, and a second iteration throws and names the fix",
        (_, make) => {
          const result = over(make());
          expect(isReiterable(result)).toBe(false);
          expect(json(result)).toBe(gives);
          expect(() => start(result)).toThrow(ExhaustedError);
          expect(() => start(result)).toThrow(/toReiterable\(input\)/);
        },
      );

      test("throws when another result has read the same iterator", () => {
        const source = generate(...ITEMS);
        const [mine, other] = [over(source), it.take(source, 1)];
        expect([...other]).toEqual([1]);
        expect(() => [...mine]).toThrow(ExhaustedError);
      });

      // It takes anything.
      if (name === "alwaysIterable") return;
      test.each(["ab", new String("ab"), 7, null, Promise.resolve([])])(
        "rejects %o at the call",
        (bad) => {
          const error = caught(() => over(bad));
          expect(error).toBeInstanceOf(TypeError);
          expect(error.message).toMatch(`${refusedBy}: needs an iterable, got `);
          expect(error.message.includes("[text], or [...text]")).toBe(String(bad) === "ab");
        },
      );
    });
  },
);

each({ ...CASES, once: ONCE })("%s and its sources", (_, { call, pulls, callback, passesOn }) => {
  const kinds = { "one-shot": oneShotProbe, ...(!passesOn && { reiterable: probe }) };

  describe.each(Object.entries(kinds))("that are %s", (_, make) => {
    const setUp = (items, options) => {
      const sources = sourcesFor(call, () => make(items, options));
      return { sources, iterator: start(call(...sources)) };
    };
    const expectEachClosedOnce = (sources) =>
      expect(sources.map((source) => source.closes)).toEqual(
        sources.map((source) => source.opened),
      );

    test("pulls nothing early or extra from endless ones", () => {
      const { sources, iterator } = setUp();
      expect(sources.map((source) => source.pulls)).toEqual(pulls.map(() => 0));
      pull(iterator, 2);
      expect(sources.map((source) => source.pulls)).toEqual(pulls);
    });

    test.each([0, 1])("closes each once on exit after %i items, and stays ended", (items) => {
      const { sources, iterator } = setUp();
      pull(iterator, items);
      const before = sources.map((source) => source.pulls);
      expect([iterator.return(), iterator.return(), iterator.next()]).toEqual([DONE, DONE, DONE]);
      expectEachClosedOnce(sources);
      expect(sources.map((source) => source.pulls)).toEqual(before);
    });

    test("neither closes nor pulls again one that has ended", () => {
      const { sources, iterator } = setUp([]);
      expect([iterator.next(), iterator.next(), iterator.return()]).toEqual([DONE, DONE, DONE]);
      expect(sources[0]).toMatchObject({ pulls: 1, closes: 0 });
    });

    test("passes on an error from next, and closes only the others", () => {
      const { sources, iterator } = setUp(undefined, { failAt: 1, failToClose: "outranked" });
      expect(() => iterator.next()).toThrow("next failed");
      expect(iterator.next()).toEqual(DONE);
      expect(sources[0]).toMatchObject({ pulls: 1, closes: 0 });
      expectEachClosedOnce(sources.slice(1));
    });

    test.each([1, "ab", undefined, Promise.resolve(DONE)])("rejects %o from next", (step) => {
      const broken = () => make({ [Symbol.iterator]: () => ({ next: () => step }) });
      expect(() => start(call(...sourcesFor(call, broken))).next()).toThrow(
        /^\w+: needs \{ done, value \} from next\(\)/,
      );
    });

    test("passes on an error from return, having closed them all", () => {
      const { sources, iterator } = setUp(undefined, { failToClose: "return failed" });
      iterator.next();
      expect(() => iterator.return()).toThrow("return failed");
      expect(iterator.return()).toEqual(DONE);
      expectEachClosedOnce(sources);
    });

    if (callback) {
      test("closes the source once when the callback throws, and throws that error", () => {
        const source = make(undefined, { failToClose: "outranked" });
        const failing = () => {
          throw new Error("callback failed");
        };
        expect(() => [...callback(source, failing)]).toThrow("callback failed");
        expect(source.closes).toBe(1);
      });

      test.each(["next", "return"])("rejects %s from inside its own callback", (method) => {
        const source = make();
        const iterator = start(callback(source, () => iterator[method]()));
        expect(() => [...iterator]).toThrow(/already being read/);
        expect(source.closes).toBe(1);
      });

      test("rejects a callback that is not a function at the call", () => {
        expect(() => callback(make(), "name")).toThrow(/needs a function as \w+, got "name"/);
      });
    }
  });

  test("its iterator inherits from the engine's iterator prototype", () => {
    const enginePrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    const iterator = start(call(...sourcesFor(call, () => oneShotProbe())));
    expect(Object.prototype.isPrototypeOf.call(enginePrototype, iterator)).toBe(true);
    expect(start(iterator)).toBe(iterator);
  });
});
