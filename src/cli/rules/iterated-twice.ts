import { ts } from "ts-morph";
import type { Finding } from "../finding.js";
import type { Analysis, Scope } from "../flow/analysis.js";
import { areExclusive, runsOnce } from "../flow/conditions.js";
import { Origins } from "../flow/origins.js";
import type { Place } from "../flow/places.js";
import type { Question, Read } from "../flow/trace.js";
import { descendants, isImplementation, shortText, uncast } from "../source/syntax.js";
import { protocolAdvice } from "./protocol.js";

/** Finds values that may be one-shot and that some path through `file` reads more than once. */
export function* iteratedTwice(
  file: ts.SourceFile,
  analysis: Analysis,
): Iterable<Finding<ts.Node>> {
  const origins = new Origins(analysis);
  // A read can be met twice: in a callback's own trace, and in that of the function around it.
  const reported = new Map<Place, Set<ts.Node>>();

  for (const scope of [file, ...descendants(file).filter(isImplementation)]) {
    const trace = analysis.traceOf(scope);
    if (!trace) continue;
    for (const place of trace.placesWith("read")) {
      const { repeats } = trace.follow(place, oneShotValues(place, scope, origins, analysis));
      const nodes = reported.get(place) ?? new Set();
      let fix: string | undefined;
      for (const [read, { first, comesRound }] of repeats) {
        if (nodes.has(read.node)) continue;
        if (read === first && runsOnce(read.node, place, analysis)) continue;
        if (!comesRound && areExclusive(first.node, read.node, analysis)) continue;
        reported.set(place, nodes.add(read.node));
        fix ??= fixFor(place, read, analysis);
        yield {
          rule: "iterated-twice",
          at: read.node,
          ...story(place, read, first, comesRound),
          fix,
        };
      }
    }
  }
}

function oneShotValues(place: Place, scope: Scope, origins: Origins, analysis: Analysis): Question {
  const { resolver, shapes } = analysis;
  const { declaration } = place;
  const isOwnParameter = !place.owner && declaration?.parent === scope;
  return {
    fromEntry: isOwnParameter || origins.mayHoldOneShot(declaration),
    follows: ({ value }) =>
      value ? origins.mayGiveOneShot(value) : origins.mayHoldOneShot(declaration),
    counts: ({ value }) =>
      shapes.mayBeOneShot(resolver.typeOf(value)) &&
      // A guard outside a closure is in no trace of it, but the compiler knows of it.
      (!place.isOutside(scope) || shapes.mayBeOneShot(resolver.checker.getTypeAtLocation(value))),
  };
}

function story(place: Place, read: Read, first: Read, comesRound: boolean) {
  const subject = `\`${shortText(uncast(read.value), place.name)}\` may be one-shot`;
  const reader = read.node === read.value ? "is read" : "this call reads it";
  if (!comesRound) {
    return {
      problem: `${subject}, and ${reader} again after its first use.`,
      related: { at: first.node, label: "first use" },
    };
  }
  const { declaration } = place;
  const name = declaration && ts.getNameOfDeclaration(declaration as ts.Declaration);
  return {
    problem: `${subject}, and ${reader} in a loop or repeated callback: the first round uses it up.`,
    related: name && { at: name, label: "made once, outside it" },
  };
}

function fixFor({ name, declaration, owner }: Place, { value }: Read, analysis: Analysis): string {
  const { resolver, shapes } = analysis;
  const type = resolver.typeOf(value);
  if (shapes.mayBeAsync(type)) {
    return `collect it once with \`await Array.fromAsync(${name})\`, or make a new one for each pass.`;
  }
  const copy = `keep its values with \`[...${name}]\` or \`toReiterable(${name})\` before the first use`;
  const isParameter = !owner && declaration && ts.isParameter(declaration);
  // A body written for an iterator calls methods that no collection has.
  if (!isParameter || shapes.mayBeIterator(type)) return `${copy}.`;
  return `${protocolAdvice(declaration, { refuseStrings: false }, analysis)}, or ${copy}.`;
}
