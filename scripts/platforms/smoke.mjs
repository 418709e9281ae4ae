// Uses the installed package on whatever runs this file, and prints "passed" last.
import * as abc from "collections-abc";
import * as piped from "collections-abc/async";
import {
  chain,
  map,
  merge,
  paginate,
  range,
  take,
  tuples,
  windows,
  zip,
} from "collections-abc/itertools";
import * as testing from "collections-abc/testing";
import { changingArguments, iteratorHelpers, setMethods } from "./engine.mjs";
import { outcome, same } from "./expect.mjs";

function basics() {
  same([[], "a", [].values()].map(abc.isCollection), [true, false, false], "guards");
  same([[].values(), new Map().keys()].map(abc.isContainer), [false, false], "iterators");
  same(abc.flattenToArray(["ab", [new Set([1]), [2].values()]]), ["ab", 1, 2], "flatten");
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], "leaf");
  same([...abc.flatten(deep)], ["leaf"], "deep flatten");
  const bigrams = new abc.Counter(map(zip([1, 1, 1], range(3)), ([a, b]) => abc.tuple(a, b % 2)));
  same(bigrams.mostCommon(1), [[[1, 0], 2]], "tuple keys");
  const once = take([1, 2].values(), 1);
  same([[...once], outcome(() => [...once])], [[1], "throws ExhaustedError"], "a second pass");
  const runs = new abc.Counter(tuples(windows(merge([1, 1, 2], [1, 3]), 2)));
  same(runs.mostCommon(1), [[[1, 1], 2]], "rows as keys");
  const nested = [...range(20_000)].reduce((all) => map(chain(all), (n) => n + 1), [0]);
  same([...nested], [20_000], "deep pipelines");
  return "guards, flatten, containers and itertools";
}

async function asyncPipelines() {
  const { batched, take, toArray } = piped;
  const failure = (promise) => promise.then(String, (error) => error.name);
  const ids = paginate((page) => ({ rows: [page, -page], next: page < 2 && page + 1 }), {
    start: 1,
  });
  const batches = batched(
    piped.map(ids, async (id) => id * 10, { concurrency: 3 }),
    3,
  );
  same(abc.isAsyncReiterable(batches), true, "the brand");
  for (const pass of ["first", "second"])
    same(await toArray(batches), [[10, -10, 20], [-20]], pass);

  let cancelled = 0;
  const ones = new ReadableStream({
    pull: (queue) => queue.enqueue(1),
    cancel: () => void cancelled++,
  });
  const two = take(ones, 2);
  same([await toArray(two), cancelled], [[1, 1], 1], "a web stream");
  same(await failure(toArray(two)), "ExhaustedError", "a second async pass");

  const controller = new AbortController();
  const stuck = toArray(piped.map(ids, () => new Promise(() => {}), { signal: controller.signal }));
  controller.abort();
  same(await failure(stuck), "AbortError", "an abort");
  return "async pipelines";
}

function laws() {
  const values = [0, 1, "1", Number.NaN, undefined];
  const sequence = (create) => testing.mutableSequenceLaws({ create, values });
  const set = (Kind) =>
    testing.mutableSetLaws({ create: (items) => new Kind(items), values, order: "insertion" });
  const mapping = (create, options) =>
    testing.mutableMappingLaws({
      create,
      keys: values,
      values: [1, 2],
      order: "insertion",
      runs: 30,
      ...options,
    });
  const skip = ["mapping.getItemMissing"];
  const all = [
    sequence((items) => items),
    sequence((items) => new abc.Deque(items)),
    testing.sequenceLaws({ create: (items) => abc.tuple(...items), values }),
    set(Set),
    set(abc.OrderedSet),
    mapping((entries) => new Map(entries)),
    mapping((entries) => new abc.OrderedDict(entries)),
    mapping((entries) => new abc.ChainMap([new Map(entries)])),
    mapping((entries) => new abc.DefaultDict(Number, entries), { skip }),
    mapping(abc.Counter.fromEntries, { skip: [...skip, "mutableMapping.update"] }),
    mapping((entries) => new abc.SortedDict(entries), { keys: [3, 1, 2], order: "sorted" }),
  ]
    .flat()
    .filter((law) => !law.skipped);
  for (const law of all) law.run();
  return `${all.length} laws`;
}

const checks = [basics, asyncPipelines, laws];
// By version, not by feature, so that a runtime which lacks one fails rather than skips.
if (!globalThis.process?.version.startsWith("v20."))
  checks.push(setMethods, changingArguments, iteratorHelpers);
if (globalThis.document) checks.push((await import("./dom.mjs")).domCollections);
for (const check of checks) console.log(await check());
console.log("passed");
