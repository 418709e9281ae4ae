import { ts } from "../compiler.js";
import type { Analysis } from "../flow/analysis.js";
import {
  alternatives,
  calleeName,
  isReference,
  iteratedBy,
  receiverOf,
  shortText,
  subjectFor,
} from "../source/syntax.js";
import type { Report } from "./rule.js";
import { replace, type Suggestion } from "./suggestions.js";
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
    if (isStringOrList(value, analysis)) yield describeEither(value, use.mishap);
  }
  if (ts.isSpreadElement(node) && pushesCharacters(node, analysis)) yield describePush(node);
}

/** Offers to put `value` in an array just when it is a string, if it can be named twice. */
export function wrapIfString(value: ts.Expression): Suggestion[] {
  if (!isReference(value)) return [];
  const code = `(${asList(value.getText())})`;
  // An opening parenthesis would join the line to the one above, where semicolons are left out.
  const statement = ts.findAncestor(value, ts.isExpressionStatement);
  if (statement?.getStart() === value.getStart()) return [];
  return [{ title: "Put a lone string in an array.", edits: [replace(value, code)] }];
}

function asList(code: string): string {
  return `typeof ${code} === "string" ? [${code}] : ${code}`;
}

function listUseBy(node: ts.Node, { resolver }: Analysis) {
  const splits = (list: ts.Expression | undefined) =>
    list && { list, mishap: "which is read one character at a time" };
  if (!ts.isCallExpression(node)) return splits(iteratedBy(node));

  const [name, receiver] = [calleeName(node), receiverOf(node)];
  if (receiver && SEARCHES.has(name)) {
    return { list: receiver, mishap: `in which \`${name}\` finds any part of the text` };
  }
  const copies = name === "from" && resolver.isBuiltIn(resolver.signaturesOf(node)[0]?.declaration);
  return copies ? splits(node.arguments[0]) : undefined;
}

/** Whether a value is declared to be one string or many, and is not known to be either. */
function isStringOrList(value: ts.Expression, { resolver, shapes }: Analysis): boolean {
  const cases = shapes.cases(resolver.typeOf(value));
  const holdsStrings = (type: ts.Type) => {
    const element = shapes.isObject(type) && shapes.elementOf(type);
    return element && shapes.cases(element).some((item) => shapes.isString(item));
  };
  return cases.some((type) => shapes.isString(type) && !isEmpty(type)) && cases.some(holdsStrings);
}

/** `text && list` has this case, which has no characters to go wrong. */
function isEmpty(type: ts.Type): boolean {
  return type.isStringLiteral() && type.value === "";
}

function pushesCharacters(spread: ts.SpreadElement, { resolver, shapes }: Analysis): boolean {
  const { parent, expression } = spread;
  if (!ts.isCallExpression(parent) || !ADDS_ITEMS.has(calleeName(parent))) return false;
  // Nobody spreads a literal by mistake, and a list called `chars` wants them.
  if (ts.isStringLiteralLike(expression)) return false;
  if (namesAnAlphabet(receiverOf(parent)?.getText() ?? "")) return false;
  return shapes.cases(resolver.typeOf(expression)).every((type) => shapes.isString(type));
}

function describeEither(value: ts.Expression, mishap: string): Report {
  const how = isReference(value) ? asList(value.getText()) : `[${shortText(value, "…")}].flat()`;
  return {
    rule: "string-as-iterable",
    at: value,
    problem: `${subjectFor(value)} is used as a list, but may be a string, ${mishap}.`,
    related: undefined,
    fix: `make it a list first, with \`${how}\`.`,
    suggestions: wrapIfString(value),
  };
}

function describePush(spread: ts.SpreadElement): Report {
  const { expression } = spread;
  const code = expression.getText();
  return {
    rule: "string-as-iterable",
    at: expression,
    problem: `${subjectFor(expression)} is a string, so each of its characters is added as an item.`,
    related: undefined,
    fix: "drop the `...` to add one item, or write `...Array.from(…)` for its characters.",
    suggestions: [
      { title: "Add it as one item.", edits: [{ node: spread, text: code }] },
      { title: "Add its characters.", edits: [replace(expression, `Array.from(${code})`)] },
    ],
  };
}
