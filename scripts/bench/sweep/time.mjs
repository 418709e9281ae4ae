// Times every row of one group, in this process, and prints the results as JSON.
import { shuffled } from "../inputs.mjs";
import { groups, rowsOf } from "./groups.mjs";
import { byCodeUnit } from "./work.mjs";

/** Small enough that no table or array needs fresh pages, whose cost would be taken for growth. */
const SIZES = [400, 4000];
const SAMPLES = [80, 25];

function dataOf(size) {
  const names = shuffled(2 * size).map((n) => `k${n.toString(36)}`);
  const keys = names.slice(0, size);
  return {
    keys,
    inOrder: keys.toSorted(byCodeUnit),
    map: new Map(keys.map((key, n) => [key, 1 + (n % 3)])),
    set: new Set(keys),
    overlapping: new Set(names.slice(size / 2, size * 1.5)),
    apart: new Set(names.slice(size)),
  };
}

/** The best of `samples` runs of `work`, each on a new subject, in nanoseconds. */
async function best(work, makeSubject, data, samples) {
  let least = Infinity;
  for (let sample = 0; sample < samples; sample++) {
    const subject = makeSubject(data);
    const start = performance.now();
    const result = work(subject, data);
    if (result instanceof Promise) await result;
    least = Math.min(least, performance.now() - start);
  }
  return least * 1e6;
}

const group = groups.find(({ name }) => name === process.argv[2]);
const { subjects, ourData = (data) => data } = group;
const inputs = SIZES.map(dataOf).map((data) => [ourData(data), data]);
const results = [];
for (const name of rowsOf(group, inputs[0][0])) {
  const [ours, baseline = ours] = group.rows[name];
  const times = [];
  for (const [size, data] of inputs.entries()) {
    for (const [side, work] of [ours, baseline].entries()) {
      times.push(await best(work, subjects[side], data[side], SAMPLES[size]));
    }
  }
  const [small, smallBaseline, large, largeBaseline] = times;
  results.push({
    name: group.name === "functions" ? name : `${group.name}.${name}`,
    ratios: [small / smallBaseline, large / largeBaseline],
    growth: large / small,
    nanoseconds: large / SIZES[1],
  });
}
console.log(JSON.stringify(results));
