import { ts } from "../compiler.js";
import { Assignments } from "../source/assignments.js";
import { Resolver } from "../source/resolver.js";
import { Shapes } from "../source/shapes.js";
import { type Implementation, isImplementation } from "../source/syntax.js";
import type { Effects, Knowledge, Scope } from "./knowledge.js";
import { type Place, Places } from "./places.js";
import { recordTrace } from "./recorder.js";
import type { Answer, Read, Trace } from "./trace.js";

// How many calls deep a value is followed. It keeps a long chain from overflowing the stack.
const MAX_DEPTH = 64;

/** All that the rules know about one program. Each function is traced once, when first needed. */
export class Analysis implements Knowledge {
  readonly resolver: Resolver;
  readonly shapes: Shapes;
  readonly assignments: Assignments;
  readonly places: Places;
  private readonly traces = new Map<Scope, Trace>();
  private readonly tracing = new Set<Scope>();
  private readonly effects = new Map<Scope, Effects>();
  private readonly parameters = new Map<ts.Node, Answer>();

  constructor(program: ts.Program) {
    this.resolver = new Resolver(program);
    this.shapes = new Shapes(this.resolver.checker);
    this.assignments = new Assignments(this.resolver);
    this.places = new Places(this.resolver, this.assignments);
  }

  /** The trace of a scope. There is none yet for a function that has led back to itself. */
  traceOf(scope: Scope): Trace | undefined {
    if (!this.traces.has(scope) && !this.tracing.has(scope) && this.tracing.size < MAX_DEPTH) {
      this.tracing.add(scope);
      this.traces.set(scope, recordTrace(scope, this));
      this.tracing.delete(scope);
    }
    return this.traces.get(scope);
  }

  followParameter(parameter: ts.ParameterDeclaration): Answer | undefined {
    const { name, parent } = parameter;
    const trace = isImplementation(parent) && this.traceOf(parent);
    const place = ts.isIdentifier(name) && this.places.of(name);
    if (!trace || !place) return undefined;
    const answer = this.parameters.get(parameter) ?? followIncoming(trace, place);
    this.parameters.set(parameter, answer);
    return answer;
  }

  effectsOf(callee: Implementation): Effects {
    const known = this.effects.get(callee);
    if (known) return known;
    const trace = this.traceOf(callee);
    if (!trace) return { reads: new Map(), writes: [] };

    const outside = (kind: "read" | "write") =>
      trace.placesWith(kind).filter((place) => place.isOutside(callee));
    const reads = new Map<Place, Read>();
    for (const place of outside("read")) {
      const { first } = followIncoming(trace, place);
      if (first) reads.set(place, first);
    }
    const effects = { reads, writes: outside("write") };
    this.effects.set(callee, effects);
    return effects;
  }
}

function followIncoming(trace: Trace, place: Place): Answer {
  return trace.follow(place, { fromEntry: true, follows: () => false, counts: () => true });
}
