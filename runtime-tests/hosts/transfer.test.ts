import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { Deque, tuple } from "collections-abc";
import SuperJSON from "superjson";
import { afterAll, describe, expect, test } from "vitest";
import { every, except, only, Point } from "./every-container.js";

const echo = new Worker(
  `const { parentPort } = require("node:worker_threads");
  parentPort.on("message", (message) => parentPort.postMessage(message));`,
  { eval: true },
);
afterAll(() => echo.terminate());

const cloners = {
  structuredClone: async (value) => structuredClone(value),
  async "a worker"(value) {
    echo.postMessage(value);
    return (await once(echo, "message"))[0];
  },
};
const superjson = (value, codec = SuperJSON) => codec.parse(codec.stringify(value));
const HOLD_A_FUNCTION = /Keyed|Heap|Priority|Sorted|DefaultDict/;

describe.each(Object.entries(cloners))("%s", (_, send) => {
  test.each(except(HOLD_A_FUNCTION))("gives the bare fields of a $name", async ({ of }) => {
    const received = await send(of(["a"]));
    expect(Object.getPrototypeOf(received)).toBe(Object.prototype);
    expect(Object.keys(received)).toEqual(Object.keys(of(["a"])));
  });

  test.each(only(HOLD_A_FUNCTION))("refuses a $name", async ({ of }) => {
    await expect(send(of(["a"]))).rejects.toThrow("could not be cloned");
  });
});

describe.each(Object.entries({ ...cloners, superjson }))("%s", (_, send) => {
  test.each(every)("carries the items that rebuild a $name", async ({ of, from = of }) => {
    const container = of(["a", "b"]);
    expect(from(await send([...container]))).toStrictEqual(container);
  });

  test("makes a tuple a plain array, from which it can be made again", async () => {
    const [point, pair] = await send([new Point(7, 9), tuple(1, 2)]);
    expect([point, pair].map(Object.getPrototypeOf)).toEqual([Array.prototype, Array.prototype]);
    expect([Point.make(point), tuple(...pair)]).toStrictEqual([new Point(7, 9), tuple(1, 2)]);
  });
});

describe("superjson", () => {
  test.each(every)("gives an array for a $name", ({ of }) => {
    expect(superjson(of(["a"]))).toStrictEqual([...of(["a"])]);
  });

  test("gives a string for a date in a container, unless the items are sent", () => {
    const date = new Date(0);
    expect(superjson(new Deque([date]))).toEqual([date.toISOString()]);
    expect(superjson([...new Deque([date])])).toEqual([date]);
  });

  test.each(every)("carries a $name that is registered", ({ name, of, from = of }) => {
    const [codec, container] = [new SuperJSON(), of(["a", "b"])];
    const transformer = {
      isApplicable: (value) => value instanceof container.constructor,
      serialize: (value) => codec.stringify([...value]),
      deserialize: (text) => from(codec.parse(text)),
    };
    codec.registerCustom(transformer, name);
    expect(superjson({ container }, codec)).toStrictEqual({ container });
  });
});
