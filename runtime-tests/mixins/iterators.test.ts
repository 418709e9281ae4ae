import * as abc from "collections-abc";
import { describe, expect, test } from "vitest";

async function drain(values) {
  const items = [];
  for await (const item of values) items.push(item);
  return items;
}

describe.each([
  ["sync", abc.AbstractIterator, abc.AbstractGenerator, abc.isGenerator],
  ["async", abc.AbstractAsyncIterator, abc.AbstractAsyncGenerator, abc.isAsyncGenerator],
])("the %s bases", (_, IteratorBase, GeneratorBase, isGenerator) => {
  /** A generator whose `throw` does what `onThrow` says. */
  const ones = (onThrow) =>
    Object.assign(new GeneratorBase(), { next: () => ({ done: false, value: 1 }), throw: onThrow });

  test("an iterator iterates itself, and resumes after an early exit as an array's does", async () => {
    const source = [1, 2, 3].values();
    const iterator = Object.assign(new IteratorBase(), { next: () => source.next() });
    for await (const _ of iterator) break;
    expect(await drain(iterator)).toEqual([2, 3]);
    expect(abc.isReiterable(iterator)).toBe(false);
  });

  test("leaving a loop cleans a generator up through throw", async () => {
    let cleaned = 0;
    const generator = ones((error) => {
      cleaned++;
      throw error;
    });
    expect(isGenerator(generator)).toBe(true);
    for await (const _ of generator) break;
    expect(cleaned).toBe(1);
  });

  test("return gives its argument when throw ends the generator quietly", async () => {
    expect(await ones(() => ({ done: true })).return(7)).toEqual({ done: true, value: 7 });
  });

  test("return passes on an error of the clean-up", async () => {
    const generator = ones(() => JSON.parse("{"));
    await expect(async () => generator.return()).rejects.toThrow(SyntaxError);
  });

  test("return reports a generator that goes on", async () => {
    const generator = ones(() => ({ done: false }));
    await expect(async () => generator.return()).rejects.toThrow(
      "went on after it was told to stop",
    );
  });
});

test("return(rejected) reaches slow clean-up as it does in a native generator", async () => {
  const outcomeOf = async (make) => {
    const log = [];
    const generator = make(async () =>
      log.push(await new Promise((done) => setTimeout(done, 5, "clean"))),
    );
    await generator.next();
    await generator
      .return(Promise.reject(new Error("no")))
      .catch((error) => log.push(error.message));
    return log;
  };
  async function* native(cleanUp) {
    try {
      yield 1;
    } finally {
      await cleanUp();
    }
  }
  const ours = (cleanUp) =>
    Object.assign(new abc.AbstractAsyncGenerator(), {
      next: async () => ({ done: false, value: 1 }),
      async throw(error) {
        await cleanUp();
        throw error;
      },
    });
  expect(await outcomeOf(ours)).toEqual(await outcomeOf(native));
});
