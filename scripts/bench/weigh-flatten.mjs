// Times flattenToArray on one shape and size, and prints time and peak memory per item as JSON.
import { flattenToArray } from "collections-abc";
import { times, tree } from "./inputs.mjs";

const [, , shape, size] = process.argv;
const items = times(Number(size));
const input = shape === "wide" ? tree(items) : items.reduce((inner, item) => [item, inner], []);

// Reached when the walk is at its deepest, and the result at its longest.
let peak = 0;
const used = () => {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
};
const probe = {
  *[Symbol.iterator]() {
    peak = used();
    yield 0;
  },
};

const taken = times(7, () => {
  const start = performance.now();
  flattenToArray(input);
  return (performance.now() - start) * 1e6;
}).sort((a, b) => a - b);

let innermost = input;
while (shape === "deep" && innermost.length > 0) innermost = innermost[1];
innermost.push(probe);
const before = used();
flattenToArray(input);
console.log(
  JSON.stringify({ nanoseconds: taken[3] / items.length, bytes: (peak - before) / items.length }),
);
