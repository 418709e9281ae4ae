import type { ts } from "ts-morph";
import { type Block, FlowGraph } from "./graph.js";
import type { Place } from "./places.js";

/** One pass over a place's value or, if that is a function, one call of it. */
export interface Read {
  readonly kind: "read";
  readonly node: ts.Expression;
  /** The value as the code that reads it has it. A call can read a value that it does not name. */
  readonly value: ts.Expression;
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
  /** Each read that can come after another, with that other: itself, if only a loop repeats it. */
  readonly repeats: ReadonlyMap<Read, Read>;
}

interface Step {
  readonly event: Event;
  readonly block: Block;
  readonly order: number;
}

/** A followed value is unread, or else was first read by a given read. */
type State = "unread" | Read | undefined;

/** What happens to each place, along the paths through one function. */
export class Trace {
  readonly graph = new FlowGraph();
  private readonly steps = new Map<Place, Step[]>();
  private stepCount = 0;

  /** Notes that `event` happens at the point where the graph stands. */
  record(place: Place, event: Event): void {
    const steps = this.steps.get(place) ?? [];
    steps.push({ event, block: this.graph.step(), order: this.stepCount++ });
    this.steps.set(place, steps);
  }

  /** The places to which an event of this kind happens. */
  placesWith(kind: Event["kind"]): Place[] {
    return [...this.steps.keys()].filter((place) =>
      this.steps.get(place)?.some(({ event }) => event.kind === kind),
    );
  }

  /**
   * Follows the values of `place` along every path.
   *
   * @complexity O(blocks between a value's origin and its reads): a block's state rises only twice.
   */
  follow(place: Place, question: Question): Answer {
    const steps = this.stepsOf(place).filter(
      ({ event }) => event.kind !== "read" || question.counts(event),
    );
    const events = new Map<Block, Event[]>();
    for (const { block, event } of steps) {
      const list = events.get(block) ?? [];
      list.push(event);
      events.set(block, list);
    }

    const live = blocksBeforeReads(events);
    const states = new Map<Block, State>();
    if (question.fromEntry && live.has(this.graph.entry)) states.set(this.graph.entry, "unread");
    const reached = new Set<Event>();
    const repeats = new Map<Read, Read>();

    // A set visits what is added while it is iterated, which makes it a queue with no duplicates.
    const pending = new Set([...states.keys(), ...events.keys()]);
    for (const block of pending) {
      pending.delete(block);
      let state = states.get(block);
      for (const event of events.get(block) ?? []) {
        if (event.kind !== "read") {
          state = event.kind === "write" && question.follows(event) ? "unread" : undefined;
        } else if (state === "unread") {
          reached.add(event);
          state = event;
        } else if (state && !repeats.has(event)) {
          repeats.set(event, state);
        }
      }
      for (const next of block.after) {
        if (!live.has(next) || rank(state) <= rank(states.get(next))) continue;
        states.set(next, state);
        pending.add(next);
      }
    }

    const reads = steps.map(({ event }) => event).filter((event) => event.kind === "read");
    return { first: reads.find((read) => reached.has(read)), repeats };
  }

  /** A place's own steps, and its owners' writes: a new `job` has a new `job.rows`. */
  private stepsOf(place: Place): Step[] {
    const steps = [...(this.steps.get(place) ?? [])];
    for (let owner = place.owner; owner; owner = owner.owner) {
      for (const step of this.steps.get(owner) ?? []) {
        if (step.event.kind !== "write") continue;
        steps.push({ ...step, event: { kind: "write", value: undefined } });
      }
    }
    return steps.sort((a, b) => a.order - b.order);
  }
}

function rank(state: State): number {
  if (state === undefined) return 0;
  return state === "unread" ? 1 : 2;
}

/** The blocks at whose start the place's value may yet be read. */
function blocksBeforeReads(events: ReadonlyMap<Block, readonly Event[]>): Set<Block> {
  const live = new Set([...events.keys()].filter((b) => events.get(b)?.[0]?.kind === "read"));
  for (const block of live) {
    for (const earlier of block.before) {
      if (!events.has(earlier)) live.add(earlier);
    }
  }
  return live;
}
