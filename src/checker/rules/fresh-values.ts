import { ts } from "../compiler.js";
import type { Analysis } from "../flow/analysis.js";
import {
  alternatives,
  calleeName,
  isConstant,
  receiverOf,
  resultsOf,
  uncast,
} from "../source/syntax.js";

// These give each row as an array of its own, here and in the libraries that share their names.
const MAKES_ROWS = new Set([
  ..."zip zipLongest pairwise windows batched enumerate entries".split(" "),
  ..."product permutations combinations combinationsWithReplacement".split(" "),
]);

// These give some of the items of their receiver, or else of their first argument.
const KEEPS_ITEMS = new Set(
  "filter take takeWhile drop dropWhile slice toReiterable toArray".split(" "),
);

// How many variables and calls a value is followed back through. It also ends any cycle.
const DEPTH = 4;

/** Whether an expression makes an object, so that nothing else can yet be that object. */
export function isFresh(expression: ts.Expression, analysis: Analysis, depth = DEPTH): boolean {
  return alternatives(uncast(expression)).every((alternative) => {
    const node = uncast(alternative);
    if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return true;
    if (ts.isNewExpression(node)) return !mayKeepItself(node, analysis);
    if (!ts.isCallExpression(node)) return false;
    if (calleeName(node) === "tuple") return isKeyByValue(analysis.resolver.typeOf(node));
    // A method could be overridden, so only the code of a plain function can be trusted.
    return ts.isIdentifier(node.expression) && returnsFresh(node.expression, analysis, depth);
  });
}

/** Whether every item of an iterable is an object made just for it. */
export function hasFreshItems(rows: ts.Expression, analysis: Analysis, depth = DEPTH): boolean {
  const node = uncast(rows);
  const source = depth > 0 && sourceOf(node, analysis);
  if (source) return hasFreshItems(source, analysis, depth - 1);
  if (!ts.isCallExpression(node)) return false;

  const name = calleeName(node);
  const transform = name === "map" || name === "from" ? node.arguments.at(-1) : undefined;
  if (transform) return returnsFresh(transform, analysis, depth);
  const { resolver, shapes } = analysis;
  const item = MAKES_ROWS.has(name) && shapes.elementOf(resolver.typeOf(node));
  return !!item && shapes.isObject(item) && item.getNumberIndexType() !== undefined;
}

/** Whether the library's sets and mappings compare a value of this type by its content. */
export function isKeyByValue(type: ts.Type): boolean {
  return type.getProperty("hashCode") !== undefined;
}

/** The iterable whose items `node` gives unchanged: through a variable, a copy or a filter. */
function sourceOf(node: ts.Expression, { resolver }: Analysis): ts.Expression | undefined {
  if (ts.isIdentifier(node)) {
    const declaration = resolver.symbolOf(node)?.valueDeclaration;
    return declaration && isConstant(declaration) ? declaration.initializer : undefined;
  }
  if (ts.isArrayLiteralExpression(node)) {
    const [only, second] = node.elements;
    return only && !second && ts.isSpreadElement(only) ? only.expression : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  if (KEEPS_ITEMS.has(calleeName(node))) return receiverOf(node) ?? node.arguments[0];
  return calleeName(node) === "from" && node.arguments.length === 1 ? node.arguments[0] : undefined;
}

function returnsFresh(callee: ts.Expression, analysis: Analysis, depth: number): boolean {
  const code = depth > 0 && analysis.resolver.implementationOf(callee);
  const results = code ? resultsOf(code) : [];
  return results.length > 0 && results.every((result) => isFresh(result, analysis, depth - 1));
}

/** A constructor that returns a value may hand out one that it has made before. */
function mayKeepItself({ expression }: ts.NewExpression, { resolver }: Analysis): boolean {
  const code = resolver.implementationOf(expression);
  return code !== undefined && resultsOf(code).length > 0;
}
