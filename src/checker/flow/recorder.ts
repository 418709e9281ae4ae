import { ts } from "../compiler.js";
import {
  type Call,
  calleeName,
  type Implementation,
  isCall,
  isImplementation,
  propertyOf,
  receiverOf,
  uncast,
} from "../source/syntax.js";
import { repeatsCallback } from "./callbacks.js";
import { argumentRead, neverReturns, receiverRead } from "./calls.js";
import { ExpressionWalker, type Listener } from "./expression-walker.js";
import { predicateOf, provenReiterable } from "./guards.js";
import type { Knowledge, Scope } from "./knowledge.js";
import { partsOf } from "./parts.js";
import { StatementWalker } from "./statement-walker.js";
import { type Manner, Trace } from "./trace.js";

/** Walks a function or a file once, and records what it does to each place. */
export function recordTrace(scope: Scope, known: Knowledge): Trace {
  const trace = new Trace();
  const { expressions } = new Recorder(trace, known);
  const statements = new StatementWalker(trace.graph, expressions);
  if (ts.isSourceFile(scope)) {
    statements.walk(scope);
  } else {
    for (const { initializer } of scope.parameters) statements.walk(initializer);
    statements.walk(scope.body);
  }
  return trace;
}

class Recorder implements Listener {
  readonly expressions: ExpressionWalker;

  constructor(
    private readonly trace: Trace,
    private readonly known: Knowledge,
  ) {
    this.expressions = new ExpressionWalker(trace.graph, this);
  }

  iterate(value: ts.Expression, manner: Manner = "takes"): void {
    const place = this.known.places.of(value);
    if (place) this.trace.record(place, { kind: "read", node: value, value, manner });
  }

  pass(value: ts.Expression, call: Call, index: number): void {
    const { places, resolver, shapes } = this.known;
    this.passParts(value, call, index);
    if (!places.of(value)) return;
    const type = resolver.typeOf(value);
    // An untyped parameter is followed too, for the sake of callers who know what they pass.
    const matters =
      shapes.mayBeOneShot(type) || (type.flags & ts.TypeFlags.Any && this.isParameter(value));
    const manner = matters && argumentRead(call, index, { path: [], type, value }, this.known);
    if (manner) this.iterate(value, manner);
  }

  call(call: Call): void {
    const read = receiverRead(call, this.known);
    if (read) this.iterate(read.value, read.manner);
    // What a stream had yet to pipe is left for its next reader.
    if (calleeName(call) === "unpipe") this.clear(receiverOf(call));
    this.runCallbacks(call);
    this.invocation(call.expression, call)?.();
    if (!ts.isCallExpression(call)) return;
    const predicate = ts.isExpressionStatement(call.parent)
      ? predicateOf(call, this.known)
      : undefined;
    if (predicate?.asserts) this.assume(predicate.type ? call : predicate.subject, true);
    if (neverReturns(call, this.known)) this.trace.graph.jump();
  }

  assign(target: ts.Expression, value?: ts.Expression): void {
    const place = this.known.places.of(target);
    // Declaring another name for a place leaves its value as it was.
    const declares = ts.isVariableDeclaration(target.parent) || ts.isBindingElement(target.parent);
    const isAlias = declares && place?.name !== target.getText();
    if (place && !isAlias) this.trace.record(place, { kind: "write", value });
  }

  assume(condition: ts.Expression, outcome: boolean): void {
    this.clear(provenReiterable(condition, outcome, this.known));
  }

  create(closure: Implementation): void {
    // One that is named, passed or called is accounted for where it is called.
    const { parent } = closure;
    if (ts.isFunctionDeclaration(closure) || ts.isVariableDeclaration(parent) || isCall(parent))
      return;
    const effects = this.effectsOf(closure);
    if (effects) this.trace.graph.aside(effects);
  }

  mayBeOneShot(value: ts.Expression): boolean {
    return this.known.shapes.mayBeOneShot(this.known.resolver.typeOf(value));
  }

  private clear(value: ts.Expression | undefined): void {
    const place = value && this.known.places.of(value);
    if (place) this.trace.record(place, { kind: "clear" });
  }

  /** Follows what an object carries into a call: `send({ body: file, onError: again })`. */
  private passParts(object: ts.Expression, call: Call, index: number): void {
    for (const part of partsOf(object, this.known)) {
      const manner = argumentRead(call, index, part, this.known);
      if (!manner) continue;
      const { place, value, type } = part;
      const isInCall = value && ts.findAncestor(value, (node) => node === object);
      const where = isInCall
        ? { node: value, value }
        : { node: object, value: object, partType: type };
      this.trace.record(place, { kind: "read", manner, ...where });
    }

    for (const member of ts.isObjectLiteralExpression(object) ? object.properties : []) {
      const value = propertyOf(member)?.value;
      if (!value || !ts.isIdentifier(value) || this.isParameter(value)) continue;
      const run = this.invocation(value, value);
      if (run) this.trace.graph.aside(run);
    }
  }

  /** Of several callbacks, as in `then(onValue, onError)`, only one is assumed to run. */
  private runCallbacks(call: Call): void {
    const { graph } = this.trace;
    const arms = (call.arguments ?? []).flatMap((argument, index) => {
      const run = this.invocation(argument, argument);
      if (!run) return [];
      return repeatsCallback(call, index, this.known) ? () => graph.repeat(run) : run;
    });
    if (arms.length > 0) graph.oneOrNone(...arms);
  }

  /** What calling `callee` at `site` would record, if anything. */
  private invocation(callee: ts.Expression, site: ts.Expression): (() => void) | undefined {
    const { resolver } = this.known;
    const node = uncast(callee);
    if (isImplementation(node)) return this.effectsOf(node);
    if (this.isParameter(node)) {
      const isFunction = resolver.typeOf(node).getNonNullableType().getCallSignatures().length > 0;
      return isFunction ? () => this.iterate(node) : undefined;
    }

    // Only these share their variables, or their `this`, with the caller.
    const sharesPlaces =
      ts.isIdentifier(node) ||
      (isCall(site) && receiverOf(site)?.kind === ts.SyntaxKind.ThisKeyword);
    const implementation = sharesPlaces ? resolver.implementationOf(node) : undefined;
    if (implementation?.getSourceFile() !== node.getSourceFile()) return undefined;
    return ts.isConstructorDeclaration(implementation)
      ? undefined
      : this.effectsOf(implementation, site);
  }

  private effectsOf(callee: Implementation, site?: ts.Expression): (() => void) | undefined {
    const { reads, writes } = this.known.effectsOf(callee);
    if (reads.size === 0 && writes.length === 0) return undefined;
    return () => {
      for (const [place, read] of reads)
        this.trace.record(place, { ...read, node: site ?? read.node });
      for (const place of writes) this.trace.record(place, { kind: "write", value: undefined });
    };
  }

  private isParameter(node: ts.Expression): boolean {
    const declaration = ts.isIdentifier(node) && this.known.places.of(node)?.declaration;
    return !!declaration && ts.isParameter(declaration);
  }
}
