import { members } from "../protocols/support/members.js";
import type { Fixture } from "./engine/fixture.js";
import { type Choose, cycled, pick } from "./engine/random.js";
import { type Rule, required } from "./engine/rule.js";
import { drawStep, type Scenario, type Step } from "./engine/scenario.js";
import { Adding, Removing } from "./engine/single-draw.js";
import { mismatchOf } from "./engine/transcript.js";
import { Trial } from "./engine/trial.js";

/** How many items a long run reaches, and how many it then exchanges. */
const HEIGHT = 300;
/** A prime, so that an item which is out of place by a power of two seldom meets its like. */
const PATTERN = 19;
/** How many of the samples are tried for the room that they take. */
const WEIGHED_SAMPLES = 8;

/** What long runs are made of. */
export interface Course {
  readonly fixture: Fixture;
  /** A start that `create` accepts. */
  readonly start: readonly unknown[];
  /** Rules that can put one item in. */
  readonly adders: readonly Rule[];
  /** Rules that can take one item out. */
  readonly removers: readonly Rule[];
  /** The rule that compares one pass with the model. */
  readonly pass: Rule;
  /** Rules that only read, and make no second collection, for which there might be no room. */
  readonly readers: readonly Rule[];
}

/** For each way to add an item and each way to remove one, a scenario of hundreds of those calls. */
export function longRuns(course: Course, choose: Choose): Scenario[] {
  const { start, adders, removers, pass, readers } = course;
  const room = Math.max(0, ...adders.map((adder) => roomFor(course, adder)));
  const stretch = (rule: Rule, times: number): Step[] => [
    { rule, times, choices: drawStep(rule, choose).choices.slice(0, PATTERN) },
    drawStep(pick(choose, readers), choose),
  ];
  const some = () => 1 + choose(room + 1);

  return adders.flatMap((adder) =>
    removers.map((remover) => {
      const [fill, drain] = [filling(adder, room), draining(remover)];
      const steps = [
        // Damage to a small collection is soon flushed out, so each round has a look.
        stretch(inTurn(fill, drain, pass), HEIGHT),
        stretch(fill, room),
        stretch(drain, some()),
        // A look may also put things right, as when it compacts the storage.
        stretch(inTurn(fill, drain), HEIGHT),
        stretch(fill, some()),
        stretch(drain, room),
        stretch(fill, some()),
      ];
      return { start, steps: steps.flat() };
    }),
  );
}

/** Adds one item by `rule`, if there is `room`. */
function filling(rule: Rule, room: number): Rule {
  return required(rule.name, rule.says, (trial, { choose }) => {
    if (trial.items.length < room) rule.check(trial, new Adding(choose, trial));
  });
}

/** Removes one item by `rule`, if there is any. */
function draining(rule: Rule): Rule {
  return required(rule.name, rule.says, (trial, { choose }) => {
    if (trial.items.length > 0) rule.check(trial, new Removing(choose, trial));
  });
}

function inTurn(first: Rule, ...rest: Rule[]): Rule {
  return required(first.name, first.says, (trial, draw) => {
    for (const rule of [first, ...rest]) rule.check(trial, draw);
  });
}

/** How many items `adder` can bring a collection to, whichever of the samples they are. */
function roomFor({ fixture, start }: Course, adder: Rule): number {
  let room = Math.max(HEIGHT, start.length);
  for (const sample of [...fixture.members.keys()].slice(0, WEIGHED_SAMPLES)) {
    // A mismatch is either the bound, or a fault that the run itself will come to.
    mismatchOf(() => {
      const trial = new Trial(fixture, start);
      for (let held = trial.items.length; held < room; held++) {
        mismatchOf(() => adder.check(trial, new Adding(cycled([sample]), trial)));
        const { length, size } = members(trial.subject);
        // It refused the item, or dropped another for it, or has every sample.
        if ((fixture.protocol === "sequence" ? length : size) === held) room = held;
      }
    });
  }
  return room;
}
