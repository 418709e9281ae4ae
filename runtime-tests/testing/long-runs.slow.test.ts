import { Deque } from "collections-abc";
import { mutableMappingLaws, mutableSequenceLaws } from "collections-abc/testing";
import { LRUCache } from "lru-cache";
import { describe, expect, test } from "vitest";
import { List } from "../mixins/minimal.js";
import { BareSequence } from "./bare.js";
import { evidence, failure } from "./harness.js";
import { ByteCounted, OneBlock, Queue, Ring } from "./long-run-faults.js";

const model = (create, options = {}) =>
  failure(mutableSequenceLaws({ create, values: [1, 2, 3], ...options }), "mutableSequence.model");
const maker = (Class) => (items) => new Class(items);

describe("a failure in a long run", () => {
  test.each([1, 2, 3])("is shrunk to the first call that is wrong, on seed %i", (seed) => {
    expect(evidence(model(maker(ByteCounted), { seed }))).toEqual([
      "const subject = create([]);",
      "for (let n = 0; n < 256; n++) subject.push(1);",
      "subject.length;",
      "expected: 256",
      "actual:   0",
    ]);
  });

  test("keeps the call at fault out of the loop", () => {
    expect(evidence(model(maker(OneBlock))).slice(1, 3)).toEqual([
      "for (let n = 0; n < 128; n++) subject.push(1);",
      "subject.push(1);",
    ]);
  });

  test.each([Queue, Ring])("of %o is a few lines of code that show the fault", (Class) => {
    const message = model(maker(Class));
    const lines = evidence(message);
    const [last, expected, actual] = lines.splice(-3);
    const result = new Function("create", `${lines.join("\n")}\nreturn ${last}`)(maker(Class));
    // A long list is shortened, and a note then gives the item that differs.
    const [, index, ...items] = /index (\d+)\. Expected (.+), got (.+)\./.exec(message) ?? [];
    const shown = index ? items : [expected, actual].map((line) => line.slice("expected: ".length));
    const [right, wrong] = shown.map((text) => new Function(`return ${text}`)());
    expect(index ? result[index] : result).toEqual(wrong);
    expect(wrong).not.toEqual(right);
    expect(lines.length).toBeLessThan(6);
  });

  test("says where two long lists differ", () => {
    class Blotted extends BareSequence {
      *[Symbol.iterator]() {
        yield* this.length > 200 ? this.items.with(200, 0) : this.items;
      }
    }
    expect(model(maker(Blotted))).toContain(
      "The lists, of 201 and 201 items, first differ at index 200.",
    );
  });
});

test("a long run makes no call whose law is skipped", () => {
  expect(model(maker(Queue), { skip: ["mutableSequence.shift"] })).toBeUndefined();
});

test("fewer runs make fewer long ones", () => {
  const drained = (runs) => {
    let count = 0;
    class Counted extends BareSequence {
      pop() {
        if (this.length === 200) this.seen ??= ++count;
        return super.pop();
      }
    }
    model(maker(Counted), { runs });
    return count;
  };
  expect([drained(1), drained(100)]).toEqual([1, 2]);
});

describe("a correct bounded collection passes", () => {
  const rejecting = (isFull) =>
    class extends List {
      insertItem(index, value) {
        if (isFull(this.items, value)) throw new RangeError("full");
        super.insertItem(index, value);
      }
    };

  test.each([80, 299, 300])("if it drops its oldest item beyond %i", (maxLength) => {
    expect(model((items) => new Deque(items, { maxLength }))).toBeUndefined();
  });

  test("if it throws when it is full", () => {
    expect(model(maker(rejecting((items) => items.length >= 100)))).toBeUndefined();
  });

  test("if its items differ in weight", () => {
    const Weighed = rejecting((items, value) => items.reduce((sum, n) => sum + n, value) > 300);
    expect(model(maker(Weighed))).toBeUndefined();
  });

  test("if it is a cache with room for just the samples", () => {
    const laws = mutableMappingLaws({
      create(entries) {
        const cache = new LRUCache({ max: 3 });
        for (const [key, value] of entries) cache.set(key, value);
        return cache;
      },
      keys: ["a", "b", "c"],
      values: [1, 2],
      skip: ["mutableMapping.pop"],
    });
    expect(failure(laws, "mutableMapping.model")).toBeUndefined();
  });
});

test("a bounded collection still has its long runs", () => {
  class Bounded extends Queue {
    insertItem(index, value) {
      if (this.length < 100) super.insertItem(index, value);
    }
  }
  expect(model(maker(Bounded))).toContain("n < 32;");
});
