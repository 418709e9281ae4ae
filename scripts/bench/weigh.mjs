// Fills and drains one container with shuffled small integers, and prints time and memory per item
// as JSON. Run with --expose-gc.
import { footprints } from "./footprints.mjs";
import { shuffled } from "./inputs.mjs";

const [, , group, contender, size] = process.argv;
const { make, add, remove } = footprints[group][contender];
const items = shuffled(Number(size));

function used() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function timed(action, container) {
  const start = performance.now();
  for (let n = 0; n < items.length; n++) action(container, items[n]);
  return (performance.now() - start) * 1e6;
}

// Every container stays referenced, so that what a drained one holds on to is counted.
const containers = [];
function trial() {
  const before = used();
  const container = make(items.length);
  containers.push(container);
  const filling = timed(add, container);
  const full = used() - before;
  const draining = timed(remove, container);
  const [nanoseconds, bytes, drained] = [filling + draining, full, used() - before].map(
    (total) => total / items.length,
  );
  return { nanoseconds, bytes, drained };
}

// The first trial also pays for compiling.
const [, ...trials] = [trial(), trial(), trial(), trial()];
console.log(JSON.stringify(trials.sort((a, b) => a.nanoseconds - b.nanoseconds)[1]));
