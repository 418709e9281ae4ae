// A case has a `name`, a `target` for our time over the fastest peer's, an `input()`, other shapes
// of input to `warmUp()` on, and `contenders`. A contender loads itself and gives the function to
// time, or `{ prepare, run }` where there is set-up; `usesUp` repeats the set-up for each sample.
import async from "./cases/async.mjs";
import bases from "./cases/bases.mjs";
import compile from "./cases/compile.mjs";
import deque from "./cases/deque.mjs";
import derived from "./cases/derived.mjs";
import everyday from "./cases/everyday.mjs";
import flatten from "./cases/flatten.mjs";
import guards from "./cases/guards.mjs";
import mappings from "./cases/mappings.mjs";
import moved from "./cases/moved.mjs";
import order from "./cases/order.mjs";
import pipeline from "./cases/pipeline.mjs";
import priority from "./cases/priority.mjs";
import sorted from "./cases/sorted.mjs";

export const cases = [
  flatten,
  deque,
  mappings,
  sorted,
  order,
  priority,
  everyday,
  pipeline,
  async,
  guards,
  derived,
  bases,
  moved,
  compile,
].flat();
