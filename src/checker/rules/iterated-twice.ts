import { ts } from "../compiler.js";
import type { Finding } from "../finding.js";
import type { Analysis } from "../flow/analysis.js";
import { areExclusive, runsOnce } from "../flow/conditions.js";
import type { Scope } from "../flow/knowledge.js";
import { Origins } from "../flow/origins.js";
import type { Place } from "../flow/places.js";
import type { Question, Read, Repeat } from "../flow/trace.js";
import { memoize } from "../memoize.js";
import { descendants, isImplementation, shortText, uncast } from "../source/syntax.js";
import { protocolAdvice } from "./protocol.js";
import type { Rule } from "./rule.js";

/** Finds values that may be one-shot, and that some path reads more than once. */
export class IteratedTwice implements Rule {
  private readonly origins: Origins;
  private readonly adviceFor = memoize((parameter: ts.ParameterDeclaration) =>
    protocolAdvice(parameter, { refuseStrings: false }, this.analysis),
  );

  constructor(private readonly analysis: Analysis) {
    this.origins = new Origins(analysis);
  }

  *check(file: ts.SourceFile): Iterable<Finding<ts.Node>> {
    // A read can be met twice: in a callback's own trace, and in that of the function around it.
    const reported = memoize((_: Place) => new Set<ts.Node>());
    for (const scope of [file, ...descendants(file).filter(isImplementation)]) {
      const trace = this.analysis.traceOf(scope);
      if (!trace) continue;
      for (const place of trace.placesWith("read")) {
        for (const [read, repeat] of trace.follow(place, this.oneShots(place, scope)).repeats) {
          if (reported(place).has(read.node) || this.isRuledOut(place, read, repeat)) continue;
          reported(place).add(read.node);
          yield this.describe(place, read, repeat);
        }
      }
    }
  }

  /** Asks after just those values of `place` that may be one-shot. */
  private oneShots(place: Place, scope: Scope): Question {
    const { origins } = this;
    const { resolver, shapes } = this.analysis;
    const { declaration } = place;
    const isOutside = place.isOutside(scope);
    return {
      fromEntry: (!isOutside && !place.owner) || origins.mayHoldOneShot(declaration),
      follows: ({ value }) =>
        value ? origins.mayGiveOneShot(value) : origins.mayHoldOneShot(declaration),
      counts: ({ value }) =>
        shapes.mayBeOneShot(resolver.typeOf(value)) &&
        // A guard outside a closure is in no trace of it, but the compiler knows of it.
        (!isOutside || shapes.mayBeOneShot(resolver.checker.getTypeAtLocation(value))),
    };
  }

  /** Whether the conditions along the path that repeats a read cannot all hold. */
  private isRuledOut(place: Place, read: Read, { first, comesRound }: Repeat): boolean {
    if (read === first) return runsOnce(read.node, place, this.analysis);
    return !comesRound && areExclusive(first.node, read.node, this.analysis);
  }

  private describe(place: Place, read: Read, { first, comesRound }: Repeat): Finding<ts.Node> {
    const name = shortText(uncast(read.value), place.name);
    const how = read.node === read.value ? "is read" : "this call reads it";
    const when = comesRound
      ? "in a loop or repeated callback: the first round uses it up"
      : "again after its first use";
    const declared = ts.getNameOfDeclaration(place.declaration as ts.Declaration | undefined);
    return {
      rule: "iterated-twice",
      at: read.node,
      problem: `\`${name}\` may be one-shot, and ${how} ${when}.`,
      related: comesRound
        ? declared && { at: declared, label: "the same value in every round" }
        : { at: first.node, label: "first use" },
      fix: this.fixFor(place, read),
    };
  }

  private fixFor({ name, declaration, owner }: Place, { value }: Read): string {
    const { resolver, shapes } = this.analysis;
    const type = resolver.typeOf(value);
    if (shapes.mayBeAsync(type)) {
      return `collect it once with \`await Array.fromAsync(${name})\`, or make a new one for each pass.`;
    }
    const keep = `keep its values with \`[...${name}]\` or \`toReiterable(${name})\` before the first use.`;
    const isParameter = !owner && declaration && ts.isParameter(declaration);
    // A body written for an iterator calls methods that no collection has.
    if (!isParameter || shapes.mayBeIterator(type)) return keep;
    return `${this.adviceFor(declaration)}, or ${keep}`;
  }
}
