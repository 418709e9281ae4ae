import { ts } from "../compiler.js";
import type { Report, Suggestion } from "../finding.js";
import type { Analysis } from "../flow/analysis.js";
import { scopeOf } from "../flow/reruns.js";
import {
  alternatives,
  calleeName,
  isAssignment,
  isCall,
  isReference,
  iteratedBy,
  receiverOf,
  subjectFor,
} from "../source/syntax.js";
import { replace } from "./suggestions.js";
import { namesAnAlphabet } from "./words.js";

const SEARCHES = new Set(["includes", "indexOf", "lastIndexOf"]);
const ADDS_ITEMS = new Set(["push", "unshift", "splice"]);

/**
 * The strings that `node` treats as lists, with no `Iterable` in between: a `string | string[]`
 * that it loops over or searches, and a string that it spreads into `push`.
 */
export function* stringsUsedAsLists(node: ts.Node, analysis: Analysis): Iterable<Report> {
  const use = listUseBy(node, analysis);
  if (!use) return;
  for (const value of alternatives(use.list)) {
    if (isStringOrList(value, analysis) && !isNarrowedOutside(value, analysis))
      yield describeEither(value, use.effect);
  }
  if (ts.isSpreadElement(node) && pushesCharacters(node, analysis)) yield describePush(node);
}

/** Offers to put `value` in an array just when it is a string, if it can be named twice. */
export function wrapIfString(value: ts.Expression): Suggestion[] {
  if (!isReference(value)) return [];
  const code = `(${asList(value)})`;
  // An opening parenthesis would join the line to the one above, where semicolons are left out.
  const statement = ts.findAncestor(value, ts.isExpressionStatement);
  if (statement?.getStart() === value.getStart()) return [];
  return [{ title: "Put a single string in an array.", edits: [replace(value, code)] }];
}

/** The code that makes a list of a value that may be a string. A call needs a variable first. */
export function asList(value: ts.Expression): string {
  const code = isReference(value) ? value.getText() : "value";
  return `typeof ${code} === "string" ? [${code}] : ${code}`;
}

/**
 * Whether a function around this one has already tested for a string, or stored a list in its
 * place: `x = Array.isArray(x) ? x : [x]`. The compiler often forgets that in a nested function.
 */
export function isNarrowedOutside(value: ts.Expression, analysis: Analysis): boolean {
  const { places, references, resolver, shapes } = analysis;
  const place = places.of(value);
  const narrows = ({ parent }: ts.Node) =>
    (ts.isTypeOfExpression(parent) && /["']string["']/.test(parent.parent.getText())) ||
    (isCall(parent) && calleeName(parent) === "isArray") ||
    (isAssignment(parent) &&
      places.of(parent.left) === place &&
      !shapes.mayBeString(resolver.typeOf(parent.right)));
  const around = scopeOf(value)?.parent;
  return (place?.declaration ? references.to(place.declaration) : [])
    .filter((use) => use.pos < value.pos && places.of(use) === place && narrows(use))
    .some((use) => ts.findAncestor(around, (outer) => outer === scopeOf(use)));
}

function listUseBy(node: ts.Node, { resolver }: Analysis) {
  const splits = (list: ts.Expression | undefined) =>
    list && { list, effect: "which is read one character at a time" };
  if (!ts.isCallExpression(node)) return splits(iteratedBy(node));

  const [name, receiver] = [calleeName(node), receiverOf(node)];
  if (receiver && SEARCHES.has(name)) {
    return { list: receiver, effect: `in which \`${name}\` finds any part of the text` };
  }
  const copies = name === "from" && resolver.isBuiltIn(resolver.signaturesOf(node)[0]?.declaration);
  return copies ? splits(node.arguments[0]) : undefined;
}

/** Whether a value is declared to be one string or many, and is not known to be either. */
function isStringOrList(value: ts.Expression, { resolver, shapes }: Analysis): boolean {
  const cases = shapes.cases(resolver.typeOf(value));
  const holdsStrings = (type: ts.Type) => {
    const element = shapes.isObject(type) && shapes.elementOf(type);
    return element && shapes.mayBeString(element);
  };
  // `text && list` may be the empty string, which has no characters to go wrong.
  const isEmpty = (type: ts.Type) => type.isStringLiteral() && type.value === "";
  return cases.some((type) => shapes.isString(type) && !isEmpty(type)) && cases.some(holdsStrings);
}

function pushesCharacters(spread: ts.SpreadElement, { resolver, shapes }: Analysis): boolean {
  const { parent, expression } = spread;
  if (!ts.isCallExpression(parent) || !ADDS_ITEMS.has(calleeName(parent))) return false;
  // Nobody spreads a literal by mistake, and a list called `chars` wants them.
  if (ts.isStringLiteralLike(expression)) return false;
  if (namesAnAlphabet(receiverOf(parent)?.getText() ?? "")) return false;
  return shapes.cases(resolver.typeOf(expression)).every((type) => shapes.isString(type));
}

function describeEither(value: ts.Expression, effect: string): Report {
  return {
    kind: "maybe-string",
    at: value,
    problem: `${subjectFor(value)} is used as a list, but may be a string, ${effect}.`,
    fix: `make it a list first, with \`${asList(value)}\`.`,
    suggestions: wrapIfString(value),
  };
}

function describePush(spread: ts.SpreadElement): Report {
  const { expression } = spread;
  const code = expression.getText();
  return {
    kind: "sure-string",
    at: expression,
    problem: `${subjectFor(expression)} is a string, so each of its characters is added as an item.`,
    fix: "drop the `...` to add one item, or write `...Array.from(…)` for its characters.",
    suggestions: [
      { title: "Add it as one item.", edits: [{ node: spread, text: code }] },
      { title: "Add its characters.", edits: [replace(expression, `Array.from(${code})`)] },
    ],
  };
}
