import { ts } from "../compiler.js";
import type { Analysis } from "../flow/analysis.js";
import { isImplementation, methodCallOn } from "../source/syntax.js";
import { insertAbove, replace, type Suggestion } from "./suggestions.js";

const TITLE = "Keep its values in an array.";

/** Words the advice to make `code`, a value of this type, last for more than one read. */
export function keepAdvice(code: string, type: ts.Type, { shapes }: Analysis): string {
  const anew = "make a new one for each read";
  switch (shapes.streamKindIn(type)) {
    case "node":
      return `${anew}, or keep its content with \`await buffer(${code})\` from \`node:stream/consumers\`.`;
    case "web":
      return `${anew}, or keep its content with \`await new Response(${code}).blob()\`.`;
    case "body":
      return `read \`${code}.clone()\` every time but the last, or keep \`await ${code}.text()\`.`;
    default:
      return shapes.mayBeAsync(type)
        ? `collect it once with \`for await (const item of ${code}) items.push(item)\`, or ${anew}.`
        : `keep its values with \`[...${code}]\` or \`toReiterable(${code})\` before the first use.`;
  }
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
  const isIterable = (member: ts.Type) => shapes.isObject(member) && shapes.mayBeIterable(member);
  return (
    shapes.cases(type).every(isIterable) && !shapes.mayBeAsync(type) && !shapes.streamKindIn(type)
  );
}

function takesArray(declaration: ts.Node, { resolver, shapes }: Analysis): boolean {
  const type = resolver.checker.getTypeAtLocation(declaration);
  return !type.isTypeParameter() && !shapes.mayBeIterator(type);
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}
