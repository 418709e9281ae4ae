// Times one contender of one case, in this process, and prints the result as JSON.
import { createHash } from "node:crypto";
import { do_not_optimize, measure } from "mitata";
import { cases } from "./cases.mjs";

const [, , name, contender] = process.argv;
const { input, warmUp, contenders } = cases.find((each) => each.name === name);
const loaded = await contenders[contender]();
const { prepare = (given) => given, run = loaded, usesUp = false } = loaded;

const shapes = warmUp();
for (let round = 0; round < 20; round++) for (const shape of shapes) await run(prepare(shape));

const given = input();
const digest = createHash("sha256")
  .update(JSON.stringify(await run(prepare(given))))
  .digest("hex");
const state = prepare(given);
const finish = (result) =>
  result instanceof Promise ? result.then(do_not_optimize) : do_not_optimize(result);
const { p50 } = await measure(
  function* () {
    yield usesUp
      ? { 0: () => prepare(given), bench: (fresh) => finish(run(fresh)) }
      : () => finish(run(state));
  },
  { min_cpu_time: 400e6, min_samples: 5, gc: false },
);
console.log(JSON.stringify({ nanoseconds: p50, digest }));
