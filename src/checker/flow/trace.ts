import type { ts } from "../compiler.js";
import { append } from "../multimap.js";
import { type Block, FlowGraph } from "./graph.js";
import type { Place } from "./places.js";

/**
 * A read `takes` the values, or `listens` to a Node stream, which others may do at the same time.
 * One that `clones` a body leaves it unread, but fails if the body has been read.
 */
export type Manner = "takes" | "listens" | "clones";

/** One iteration of a place's value or, if that is a function, one call of it. */
export interface Read {
  readonly kind: "read";
  readonly node: ts.Expression;
  /** The value as the code that reads it has it. A call can read a value that it does not name. */
  readonly value: ts.Expression;
  /** The type of the place, if `value` is only an object that holds it. */
  readonly partType?: ts.Type;
  readonly manner: Manner;
}

/** A place gets a new value: that of an expression, or else whatever its type allows. */
export interface Write {
  readonly kind: "write";
  readonly value: ts.Expression | undefined;
}

/** Something that happens to a place. After `clear`, it holds nothing known to be one-shot. */
export type Event = Read | Write | { readonly kind: "clear" };

/** Which values and reads to follow through a function. */
export interface Question {
  /** Whether to follow the value that the place has when the function starts. */
  readonly fromEntry: boolean;
  follows(write: Write): boolean;
  counts(read: Read): boolean;
}

/** What became of the values that were followed. */
export interface Answer {
  /** The earliest read in the function. */
  readonly first: Read | undefined;
  /** The reads that can come after another. */
  readonly repeats: ReadonlyMap<Read, Repeat>;
}

/** Why a read may find nothing left. */
export interface Repeat {
  readonly first: Read;
  /** Whether `first` belongs to an earlier run of a loop body. It may then be the same read. */
  readonly isFromLoop: boolean;
}

/** When a step happens: in which block, and how many steps were recorded before it. */
type Moment = { readonly block: Block; readonly order: number };
type Step = Event & Moment;

/** A followed value is unread, or else was first read by a given read. */
type State = "unread" | (Read & Moment) | undefined;

/** What happens to each place, along the paths through one function. */
export class Trace {
  readonly graph = new FlowGraph();
  private readonly steps = new Map<Place, Step[]>();
  private stepCount = 0;

  /** Notes that `event` happens in the graph's current block. */
  record(place: Place, event: Event): void {
    append(this.steps, place, { ...event, block: this.graph.step(), order: this.stepCount++ });
  }

  /** The places to which an event of this kind happens. */
  placesWith(kind: Event["kind"]): Place[] {
    return [...this.steps.keys()].filter((place) =>
      this.steps.get(place)?.some((step) => step.kind === kind),
    );
  }

  /**
   * Follows the values of `place` along every path. Nothing may be recorded after this.
   *
   * @complexity O(n) for the n blocks between the place's writes and its reads.
   */
  follow(place: Place, question: Question): Answer {
    const steps = new Map<Block, Step[]>();
    for (const step of this.stepsOf(place)) {
      if (!this.graph.reaches(step.block)) continue;
      if (step.kind !== "read" || question.counts(step)) append(steps, step.block, step);
    }

    const onward = pathsToReads(steps);
    const states = new Map<Block, State>();
    if (question.fromEntry) states.set(this.graph.entry, "unread");
    let first: (Read & Moment) | undefined;
    const repeats = new Map<Read, Repeat>();

    // A set visits what is added while it is iterated, which makes it a queue with no duplicates.
    const pending = new Set([this.graph.entry, ...steps.keys()]);
    for (const block of pending) {
      pending.delete(block);
      let state = states.get(block);
      for (const step of steps.get(block) ?? []) {
        if (step.kind !== "read") {
          state = step.kind === "write" && question.follows(step) ? "unread" : undefined;
        } else if (state === "unread") {
          if (step.manner === "clones") continue;
          if (!first || step.order < first.order) first = step;
          state = step;
        } else if (state && !repeats.has(step)) {
          repeats.set(step, { first: state, isFromLoop: state.order >= step.order });
        }
      }
      for (const next of onward.get(block) ?? []) {
        // A block's state can rise only twice, which bounds the work.
        if (rank(state) <= rank(states.get(next))) continue;
        states.set(next, state);
        pending.add(next);
      }
    }
    return { first, repeats };
  }

  /** A place's own steps, and its owners' writes: a new `job` has a new `job.rows`. */
  private stepsOf(place: Place): Step[] {
    const steps = [...(this.steps.get(place) ?? [])];
    for (let owner = place.owner; owner; owner = owner.owner) {
      for (const step of this.steps.get(owner) ?? []) {
        if (step.kind === "write") steps.push({ ...step, value: undefined });
      }
    }
    return steps.sort((a, b) => a.order - b.order);
  }
}

function rank(state: State): number {
  if (state === undefined) return 0;
  return state === "unread" ? 1 : 2;
}

/** For each block, the next ones at whose start the place's value may yet be read. */
function pathsToReads(steps: ReadonlyMap<Block, readonly Step[]>): Map<Block, Block[]> {
  const onward = new Map<Block, Block[]>();
  const live = new Set([...steps.keys()].filter((block) => steps.get(block)?.[0]?.kind === "read"));
  for (const block of live) {
    for (const earlier of block.before) {
      append(onward, earlier, block);
      if (!steps.has(earlier)) live.add(earlier);
    }
  }
  return onward;
}
