import { members } from "../protocols/support/members.js";
import type { Fixture } from "./engine/fixture.js";
import { type Choose, cycled, pick } from "./engine/random.js";
import { type Rule, required } from "./engine/rule.js";
import { drawStep, type Scenario, type Step } from "./engine/scenario.js";
import { Adding, Removing } from "./engine/single-draw.js";
import { mismatchOf } from "./engine/transcript.js";
import { Trial } from "./engine/trial.js";

/** How many items a long run reaches, and how many it then exchanges. */
const LONG_RUN_SIZE = 300;
/** A sequence with a `capacity` up to this is filled completely. A larger one would take too long. */
const MAX_FILLED_CAPACITY = 1024;
/** A prime, so that an item which is misplaced by a power of two seldom lands on an equal one. */
const CHOICE_CYCLE = 19;
/** How many of the samples are tried for the room that they take. */
const MEASURED_SAMPLES = 8;

/** What long runs are made of. */
export interface LongRunParts {
  readonly fixture: Fixture;
  /** A start that `create` accepts. */
  readonly start: readonly unknown[];
  /** Rules that can put one item in. */
  readonly adders: readonly Rule[];
  /** Rules that can take one item out. */
  readonly removers: readonly Rule[];
  /** The rule that compares one iteration with the model. */
  readonly iteration: Rule;
  /** Rules that only read, and make no second collection, for which there might be no room. */
  readonly readers: readonly Rule[];
}

/** For each way to add an item and each way to remove one, a scenario of hundreds of those calls. */
export function longRuns(parts: LongRunParts, choose: Choose): Scenario[] {
  const { start, adders, removers, iteration, readers } = parts;
  const room = roomOf(parts);
  const repeated = (rule: Rule, times: number): Step[] => [
    { rule, times, choices: drawStep(rule, choose).choices.slice(0, CHOICE_CYCLE) },
    drawStep(pick(choose, readers), choose),
  ];
  const some = () => 1 + choose(room + 1);

  return adders.flatMap((adder) =>
    removers.map((remover) => {
      const [fill, drain] = [filling(adder, room), draining(remover)];
      const steps = [
        // In a small collection a wrong item is soon removed again, so each round iterates.
        repeated(inTurn(fill, drain, iteration), LONG_RUN_SIZE),
        repeated(fill, room),
        repeated(drain, some()),
        // Iterating may also hide a fault, such as by compacting the storage, so these rounds do not.
        repeated(inTurn(fill, drain), LONG_RUN_SIZE),
        repeated(fill, some()),
        repeated(drain, room),
        repeated(fill, some()),
      ];
      return { start, steps: steps.flat() };
    }),
  );
}

/** Adds one item by `rule`, if there is `room`. */
function filling(rule: Rule, room: number): Rule {
  return required(rule.name, rule.description, (trial, { choose }) => {
    if (trial.items.length < room) rule.check(trial, new Adding(choose, trial));
  });
}

/** Removes one item by `rule`, if there is any. */
function draining(rule: Rule): Rule {
  return required(rule.name, rule.description, (trial, { choose }) => {
    if (trial.items.length > 0) rule.check(trial, new Removing(choose, trial));
  });
}

function inTurn(first: Rule, ...rest: Rule[]): Rule {
  return required(first.name, first.description, (trial, draw) => {
    for (const rule of [first, ...rest]) rule.check(trial, draw);
  });
}

/** How many items a long run fills the collection to. */
function roomOf(parts: LongRunParts): number {
  const { capacity, protocol, fullStart } = parts.fixture;
  if (capacity === undefined) {
    return Math.max(0, ...parts.adders.map((adder) => measureRoom(parts, adder)));
  }
  // A set or mapping gets no larger than its samples.
  if (protocol !== "sequence") return fullStart.length;
  return capacity <= MAX_FILLED_CAPACITY ? capacity : LONG_RUN_SIZE;
}

/** How many items `adder` can bring a collection to, whichever of the samples they are. */
function measureRoom({ fixture, start }: LongRunParts, adder: Rule): number {
  let room = Math.max(LONG_RUN_SIZE, start.length);
  for (const sample of [...fixture.members.keys()].slice(0, MEASURED_SAMPLES)) {
    // A mismatch is either the bound, or a fault that the run itself will come to.
    mismatchOf(() => {
      const trial = new Trial(fixture, start);
      for (let held = trial.items.length; held < room; held++) {
        mismatchOf(() => adder.check(trial, new Adding(cycled([sample]), trial)));
        const { length, size } = members(trial.subject);
        // It rejected the item, or dropped another for it, or has every sample.
        if ((fixture.protocol === "sequence" ? length : size) === held) room = held;
      }
    });
  }
  return room;
}
