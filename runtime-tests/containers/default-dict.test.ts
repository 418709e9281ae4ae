import { DefaultDict, KeyError, OrderedDict, tuple } from "collections-abc";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

test("only getItem calls the factory, with the key and nothing else", () => {
  const factory = vi.fn((key) => key.length);
  const dict = new DefaultDict(factory, { given: 0 });
  expect([dict.get("tea"), dict.has("tea"), dict.pop("tea", 9)]).toEqual([undefined, false, 9]);
  expect(() => dict.pop("tea")).toThrow(KeyError);
  expect([dict.getItem("given"), dict.getItem("tea"), dict.getItem("tea")]).toEqual([0, 3, 3]);
  expect([factory.mock.calls, factory.mock.contexts]).toEqual([[["tea"]], [undefined]]);
  expect(dict.copy().getItem("toast")).toBe(5);
});

test("a factory that returns undefined is called once", () => {
  const factory = vi.fn();
  const dict = new DefaultDict(factory);
  dict.getItem("a");
  dict.getItem("a");
  expect([[...dict], factory.mock.calls.length]).toEqual([[["a", undefined]], 1]);
});

test("a factory that throws stores nothing", () => {
  const dict = new DefaultDict(JSON.parse);
  expect(() => dict.getItem("{")).toThrow(SyntaxError);
  expect([dict.getItem("1"), [...dict]]).toEqual([1, [["1", 1]]]);
});

test("a factory may write to its own map, and its result wins", () => {
  const fibonacci = new DefaultDict((n) =>
    n < 2 ? n : fibonacci.getItem(n - 1) + fibonacci.getItem(n - 2),
  );
  expect([fibonacci.getItem(50), fibonacci.size]).toEqual([12_586_269_025, 51]);

  const meddling = new DefaultDict((key) => {
    meddling.clear();
    meddling.set(key, "early").set("other", "kept");
    return "late";
  });
  meddling.getItem("a");
  expect(Object.fromEntries(meddling)).toEqual({ a: "late", other: "kept" });
});

test.each([[undefined], [[]], [0]])("a factory of %j is refused", (factory) => {
  expect(() => new DefaultDict(factory)).toThrow("DefaultDict: needs a function as the factory");
});

test("popItem takes the newest entry, whatever was added or deleted since the last", () => {
  const key = fc.constantFrom(0, -0, 1, 2, 3, 4, 5, NaN, undefined, tuple(1));
  const steps = fc.array(fc.tuple(fc.nat(4), key), { size: "medium" });
  const property = fc.property(steps, (played) => {
    const [dict, model] = [new DefaultDict(Number), new OrderedDict()];
    for (const [action, each] of played) {
      if (action < 3) for (const map of [dict, model]) map.set(each, action);
      else if (action === 3) expect(dict.delete(each)).toBe(model.delete(each));
      else if (model.size > 0) expect(dict.popItem()).toEqual(model.popItem());
      else expect(() => dict.popItem()).toThrow(KeyError);
    }
    expect([...dict]).toEqual([...model]);
  });
  fc.assert(property);
});
