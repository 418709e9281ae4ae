import { tuple } from "../../src/index.js";
import type { Random } from "./random.js";
import type { Step } from "./suite.js";

/** An operation on the subject, which Python calls `x`: its source there, and the call here. */
export type Operation = [python: string, ours: () => unknown];

/** Makes the subject, then runs random operations on it, comparing contents and order after each. */
export function* trialOn(
  random: Random,
  source: string,
  subject: unknown,
  operations: () => Operation[],
): Iterable<Step> {
  yield { python: `x = ${source}`, ours: () => undefined, observes: true };
  for (let batches = random.int(1, 15); batches > 0; batches--) {
    // The operations of a batch share their arguments, so each meets what the last left behind.
    const batch = operations();
    for (const [python, ours] of random.list(8, () => random.pick(batch))) {
      yield { python, ours };
      yield { python: "x", ours: () => subject, observes: true };
    }
  }
}

/** One of a few numbers, strings and tuples, so that repeats are common. */
export function anyKey(random: Random): unknown {
  const number = random.int(0, 3);
  return random.pick([number, number, String(number), tuple(number, "a"), undefined]);
}

/** A few entries, whose keys may repeat. */
export function anyEntries(random: Random): [unknown, number][] {
  return random.list(5, () => [anyKey(random), random.int(-2, 4)]);
}
