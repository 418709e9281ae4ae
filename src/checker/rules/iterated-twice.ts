import { ts } from "../compiler.js";
import type { Report } from "../finding.js";
import type { Analysis } from "../flow/analysis.js";
import { areExclusive, isSwitchedOffBy, runsOnce } from "../flow/conditions.js";
import type { Scope } from "../flow/knowledge.js";
import { Origins } from "../flow/origins.js";
import type { Place } from "../flow/places.js";
import { isFanOut, isWorkerPool } from "../flow/sharing.js";
import type { Question, Read, Repeat, Trace } from "../flow/trace.js";
import { memoize } from "../memoize.js";
import { isAlwaysGetter } from "../source/getters.js";
import { nameOf } from "../source/references.js";
import { descendants, isImplementation, shortText, uncast } from "../source/syntax.js";
import { KeptOneShots } from "./kept-one-shots.js";
import { keepAdvice, suggestEarlyCopy } from "./one-shot-fixes.js";
import { protocolAdvice } from "./protocol.js";

/** Finds values that may be one-shot, and that some path reads more than once. */
export class IteratedTwice {
  private readonly origins: Origins;
  private readonly kept: KeptOneShots;
  private readonly isGetter = memoize((property: ts.Node) =>
    isAlwaysGetter(property, this.analysis.references, this.analysis.resolver),
  );
  private readonly adviceFor = memoize((parameter: ts.ParameterDeclaration) =>
    protocolAdvice(parameter, { rejectStrings: false }, this.analysis),
  );

  constructor(private readonly analysis: Analysis) {
    this.origins = new Origins(analysis);
    this.kept = new KeptOneShots(analysis);
  }

  *check(file: ts.SourceFile): Iterable<Report> {
    // A read can be met twice: in a callback's own trace, and in that of the function around it.
    const reported = memoize((_: Place) => new Set<ts.Node>());
    const reportedHolders = new Set<ts.Node | undefined>();
    const nodes = descendants(file);
    for (const scope of [file, ...nodes.filter(isImplementation)]) {
      const trace = this.analysis.traceOf(scope);
      if (!trace) continue;
      for (const place of trace.placesWith("read")) {
        for (const [read, repeat] of trace.follow(place, this.oneShots(place, scope)).repeats) {
          if (reported(place).has(read.node)) continue;
          if (this.isRuledOut(place, read, repeat, trace)) continue;
          reported(place).add(read.node);
          reportedHolders.add(place.declaration).add(place.root.declaration);
          yield this.describe(place, read, repeat);
        }
      }
    }
    for (const node of nodes) yield* this.kept.check(node, reportedHolders);
  }

  /** Follows only those values of `place` that may be one-shot. */
  private oneShots(place: Place, scope: Scope): Question {
    const { origins } = this;
    const { resolver, shapes } = this.analysis;
    const { declaration } = place;
    const isOutside = place.isOutside(scope);
    return {
      fromEntry: (!isOutside && !place.owner) || origins.mayHoldOneShot(declaration),
      follows: ({ value }) =>
        value ? origins.mayGiveOneShot(value) : origins.mayHoldOneShot(declaration),
      counts: (read) =>
        shapes.mayBeOneShot(this.typeRead(read)) &&
        // A guard outside a closure is not in the closure's trace, but the compiler narrows by it.
        (!isOutside ||
          !!read.partType ||
          shapes.mayBeOneShot(resolver.checker.getTypeAtLocation(read.value))),
    };
  }

  /** Whether a repeat that the paths allow cannot happen after all, or does no harm. */
  private isRuledOut(place: Place, read: Read, repeat: Repeat, trace: Trace): boolean {
    const { analysis } = this;
    const { first, isFromLoop } = repeat;
    if (isFanOut(read, repeat) || isWorkerPool(read, repeat, analysis)) return true;
    if (this.testsForStream(place, read, trace)) return true;
    if (place.owner && place.declaration && this.isGetter(place.declaration)) return true;

    const holder = place.root.declaration;
    // Two calls of one closure share the read inside it.
    if (read.value === first.value && runsOnce(read.value, holder, analysis)) return true;
    const isSwitchedOff = ({ node, value }: Read) => isSwitchedOffBy(node, value, analysis);
    if (isSwitchedOff(first) || isSwitchedOff(read)) return true;
    if (read === first) return runsOnce(read.node, holder, analysis);
    return !isFromLoop && areExclusive(first.node, read.node, analysis);
  }

  /** Code that takes text or a stream, and asks which it has, is assumed to repeat only the text. */
  private testsForStream(place: Place, read: Read, trace: Trace): boolean {
    const { shapes } = this.analysis;
    const type = this.typeRead(read);
    const mayBeEither =
      (read.partType ?? shapes.streamKindIn(type)) && !shapes.isSurelyOneShot(type);
    return !!mayBeEither && trace.placesWith("clear").includes(place);
  }

  private describe(place: Place, read: Read, { first, isFromLoop }: Repeat): Report {
    const name = read.partType ? place.name : shortText(uncast(read.value), place.name);
    const type = this.typeRead(read);
    const { shapes } = this.analysis;
    const isStream = shapes.mayBeContent(type);
    const can = shapes.isSurelyOneShot(type) ? "can be read" : "may be readable";
    const what = isStream ? `${can} only once` : "may be one-shot";
    const how = read.node === read.value && !read.partType ? "is read" : "this call reads it";
    const when = isFromLoop
      ? "in a loop or repeated callback: the first read uses it up"
      : "again after its first use";
    const { declaration, owner } = place;
    const home = read.partType ? place.root.declaration : declaration;
    const declared = home && nameOf(home);
    const isHere = !owner && declaration?.getSourceFile() === read.node.getSourceFile();
    return {
      kind: isStream ? "stream-reread" : "iterable-reread",
      at: read.node,
      problem: `\`${name}\` ${what}, and ${how} ${when}.`,
      related: isFromLoop
        ? declared && { at: declared, label: "the same value each time" }
        : { at: first.node, label: "first use" },
      fix: this.fixFor(place, type),
      suggestions: isHere ? suggestEarlyCopy(declaration, this.analysis) : [],
    };
  }

  private fixFor({ name, declaration, owner }: Place, type: ts.Type): string {
    const { shapes } = this.analysis;
    const holder = owner?.declaration;
    const isOptional = holder && ts.isParameter(holder) && holder.questionToken;
    const keep = keepAdvice(
      isOptional ? name.replace(/\.(?=[^.]*$)/, "?.") : name,
      type,
      this.analysis,
    );
    const isParameter = !owner && declaration && ts.isParameter(declaration);
    // A body written for an iterator or a stream calls methods that no collection has.
    const isSpecial =
      shapes.mayBeIterator(type) || shapes.mayBeAsync(type) || shapes.mayBeContent(type);
    return isParameter && !isSpecial ? `${this.adviceFor(declaration)}, or ${keep}` : keep;
  }

  private typeRead({ partType, value }: Read): ts.Type {
    return partType ?? this.analysis.resolver.typeOf(value);
  }
}
