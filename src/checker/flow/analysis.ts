import { ts } from "../compiler.js";
import { memoize } from "../memoize.js";
import { append } from "../multimap.js";
import { Assignments } from "../source/assignments.js";
import { References } from "../source/references.js";
import { Resolver } from "../source/resolver.js";
import { Shapes } from "../source/shapes.js";
import { type Implementation, isImplementation } from "../source/syntax.js";
import type { Effects, Knowledge, Scope } from "./knowledge.js";
import { type Place, Places } from "./places.js";
import { recordTrace } from "./recorder.js";
import type { Answer, Read, Trace } from "./trace.js";

// How many calls deep a value is followed. It keeps a long chain from overflowing the stack.
const MAX_DEPTH = 64;

const UNREAD: Answer = { first: undefined, repeats: new Map() };

/** All that the rules know about one program. Each function is traced once, when first needed. */
export class Analysis implements Knowledge {
  readonly resolver: Resolver;
  readonly shapes: Shapes;
  readonly assignments: Assignments;
  readonly references: References;
  readonly places: Places;
  private readonly traces = new Map<Scope, Trace>();
  /** The scopes being traced, outermost first. */
  private readonly tracing: Scope[] = [];
  /** For a function that leads back to itself, the scopes whose traces had to guess what it does. */
  private readonly guessers = new Map<Scope, Scope[]>();
  /** The first trace of such a function, in which its calls of itself read nothing. */
  private readonly drafts = new Map<Scope, Trace>();
  private readonly effects = new WeakMap<Trace, Effects>();
  private readonly followIncoming = memoize((trace: Trace) =>
    memoize((place: Place) =>
      trace.follow(place, { fromEntry: true, follows: () => false, counts: () => true }),
    ),
  );

  constructor(program: ts.Program) {
    this.resolver = new Resolver(program);
    this.shapes = new Shapes(this.resolver.checker);
    this.assignments = new Assignments(this.resolver);
    this.references = new References(program, this.resolver);
    this.places = new Places(this.resolver, this.shapes, this.assignments);
  }

  /** The trace of a scope. There is none yet for a function that has led back to itself. */
  traceOf(scope: Scope): Trace | undefined {
    const known = this.traces.get(scope);
    if (known || this.tracing.includes(scope) || this.tracing.length >= MAX_DEPTH) return known;

    this.tracing.push(scope);
    let trace = recordTrace(scope, this);
    const guessers = this.guessers.get(scope);
    if (guessers && !this.drafts.has(scope)) {
      this.drafts.set(scope, trace);
      for (const guesser of guessers) this.traces.delete(guesser);
      trace = recordTrace(scope, this);
    }
    this.tracing.pop();
    this.traces.set(scope, trace);
    return trace;
  }

  followParameter(
    { name, parent }: ts.ParameterDeclaration,
    path: readonly string[] = [],
  ): Answer | undefined {
    if (!isImplementation(parent) || (path.length === 0 && !ts.isIdentifier(name)))
      return undefined;
    const depth = this.tracing.indexOf(parent);
    const trace = depth < 0 ? this.traceOf(parent) : this.drafts.get(parent);
    if (!trace) {
      if (depth < 0) return undefined;
      for (const guesser of this.tracing.slice(depth)) append(this.guessers, parent, guesser);
      return UNREAD;
    }
    const place = this.places.within(name, path);
    return place ? this.followIncoming(trace)(place) : UNREAD;
  }

  effectsOf(callee: Implementation): Effects {
    const trace = this.traceOf(callee);
    if (!trace) return { reads: new Map(), writes: [] };
    const known = this.effects.get(trace);
    if (known) return known;

    const outside = (kind: "read" | "write") =>
      trace.placesWith(kind).filter((place) => place.isOutside(callee));
    const reads = new Map<Place, Read>();
    for (const place of outside("read")) {
      const { first } = this.followIncoming(trace)(place);
      if (first) reads.set(place, first);
    }
    const effects = { reads, writes: outside("write") };
    this.effects.set(trace, effects);
    return effects;
  }
}
