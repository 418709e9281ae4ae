import { ts } from "../compiler.js";
import type { Suggestion } from "../finding.js";
import type { Analysis } from "../flow/analysis.js";
import { isRequest } from "../source/streams.js";
import { isImplementation, methodCallOn } from "../source/syntax.js";
import { insertAbove, replace } from "./suggestions.js";

const TITLE = "Keep its values in an array.";

/** The advice on how to read `code`, a value of this type, more than once. */
export function keepAdvice(code: string, type: ts.Type, { shapes }: Analysis): string {
  const cases = shapes.cases(type);
  const present = shapes.cases(type.getNonNullableType());
  const isMixed = !present.every(shapes.mayBeOneShot);
  // The code has to compile and work for the other cases too: a string, or no value at all.
  const ifPresent = (copy: string) =>
    `\`${present.length < cases.length ? `${code} && ` : ""}${copy}\``;
  const only = (test: string, copy: string) =>
    isMixed ? `\`${test} ? ${copy} : ${code}\`` : ifPresent(copy);
  const remake = "make a new one for each read";
  const blob = `await new Response(${code}).blob()`;

  switch (shapes.streamKindIn(type)) {
    case "node": {
      const copy = only(`${code} instanceof Object && "pipe" in ${code}`, `await buffer(${code})`);
      return `${remake}, or keep its content with ${copy}. \`buffer\` is in \`node:stream/consumers\`.`;
    }
    case "web":
      return `${remake}, or keep its content with ${only(`${code} instanceof ReadableStream`, blob)}.`;
    case "body": {
      const name = cases.some(isRequest) ? "Request" : "Response";
      const keep = name === "Request" || isMixed ? "" : `, or keep \`await ${code}.text()\``;
      return `use ${only(`${code} instanceof ${name}`, `${code}.clone()`)} for every read but the last${keep}.`;
    }
  }
  if (shapes.mayBeContent(type)) {
    const isFetchBody = cases.some((member) => member.getSymbol()?.name === "Blob");
    return isFetchBody ? `${remake}, or keep its content with ${ifPresent(blob)}.` : `${remake}.`;
  }
  if (shapes.mayBeAsync(type)) {
    return `collect it once with \`for await (const item of ${code}) items.push(item)\`, or ${remake}.`;
  }
  const copy = shapes.mayBeString(type)
    ? only(`${code} instanceof Object`, `[...${code}]`)
    : `${ifPresent(`[...${code}]`)} or ${ifPresent(`toReiterable(${code})`)}`;
  return `keep its values with ${copy} before the first use.`;
}

/** Offers to copy `value` on its way into `holder`, if an array will do there. */
export function suggestCopy(
  value: ts.Expression,
  holder: ts.Node,
  analysis: Analysis,
): Suggestion[] {
  if (!isCopyable(analysis.resolver.typeOf(value), analysis)) return [];
  const isDeclared = ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder);
  // With no annotation, the holder's type follows the value's.
  const follows = isDeclared && !holder.type && analysis.assignments.to(holder).length === 0;
  const fits = follows
    ? !analysis.references.to(holder).some((use) => methodCallOn(use))
    : takesArray(holder, analysis);
  return fits ? [{ title: TITLE, edits: [replace(value, `[...${value.getText()}]`)] }] : [];
}

/** Offers to copy a parameter at the top of its function, or a variable where it is declared. */
export function suggestEarlyCopy(declaration: ts.Node, analysis: Analysis): Suggestion[] {
  if (analysis.assignments.to(declaration).length > 0) return [];
  if (ts.isVariableDeclaration(declaration) && declaration.initializer) {
    return suggestCopy(declaration.initializer, declaration, analysis);
  }
  if (!ts.isParameter(declaration) || !isImplementation(declaration.parent)) return [];

  const { body } = declaration.parent;
  // A directive, such as "use server", has to stay first.
  const first = ts.isBlock(body) && body.statements.find((statement) => !isDirective(statement));
  const type = analysis.resolver.checker.getTypeAtLocation(declaration);
  if (!first || !isCopyable(type, analysis) || !takesArray(declaration, analysis)) return [];
  const name = declaration.name.getText();
  return [{ title: TITLE, edits: [insertAbove(first, `${name} = [...${name}];`)] }];
}

function isCopyable(type: ts.Type, { shapes }: Analysis): boolean {
  if (shapes.mayBeAsync(type) || shapes.streamKindIn(type)) return false;
  return shapes.cases(type).every((each) => shapes.isObject(each) && shapes.mayBeIterable(each));
}

function takesArray(declaration: ts.Node, { resolver, shapes }: Analysis): boolean {
  const type = resolver.checker.getTypeAtLocation(declaration);
  return !type.isTypeParameter() && !shapes.mayBeIterator(type);
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}
