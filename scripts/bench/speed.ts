import { run } from "../lib/workspace.js";
import { cases } from "./cases.mjs";

/** How one case came out: each contender's time, and ours over the fastest peer's. */
export interface Race {
  readonly name: string;
  readonly target: number;
  readonly ours: number;
  /** Fastest first. */
  readonly peers: [name: string, nanoseconds: number][];
  readonly ratio: number;
  /** The lowest and highest ratio of a single round. */
  readonly spread: [number, number];
}

/** Other programs can only slow a round down, so the best round is the nearest to the truth. */
const best = (times: number[]) => Math.min(...times);

/** Runs the wanted cases: each contender in a process of its own, taking turns for `rounds` rounds. */
export function* races(
  wanted: (name: string) => boolean,
  rounds: number,
  node = process.execPath,
): Generator<Race> {
  for (const { name, target, contenders } of cases.filter((each) => wanted(each.name))) {
    const times = new Map(Object.keys(contenders).map((contender) => [contender, [] as number[]]));
    const digests = new Set<string>();
    for (let round = 0; round < rounds; round++) {
      for (const [contender, taken] of round % 2 ? [...times].reverse() : times) {
        const result = JSON.parse(run(node, ["scripts/bench/time.mjs", name, contender]));
        if (digests.add(result.digest).size > 1)
          throw new Error(`${name}: ${contender} gives another result`);
        taken.push(result.nanoseconds);
      }
    }
    const [[, ours] = ["", []], ...others] = times;
    others.sort(([, a], [, b]) => best(a) - best(b));
    const fastest = others[0]?.[1] ?? [];
    const byRound = ours.map((time, round) => time / (fastest[round] ?? Number.NaN));
    yield {
      name,
      target,
      ours: best(ours),
      peers: others.map(([peer, taken]) => [peer, best(taken)]),
      ratio: best(ours) / best(fastest),
      spread: [Math.min(...byRound), Math.max(...byRound)],
    };
  }
}
