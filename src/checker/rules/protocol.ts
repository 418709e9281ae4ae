import { ts } from "../compiler.js";
import type { Analysis } from "../flow/analysis.js";
import { calleeName, descendants, isImplementation } from "../source/syntax.js";

/** Our protocols for parameters, from the weakest up. */
const PROTOCOLS = [
  "NonStringIterable",
  "Reiterable",
  "SizedIterable",
  "Collection",
  "Sequence",
] as const;

type Protocol = (typeof PROTOCOLS)[number];

const NEEDED_FOR_MEMBER = new Map<string, Protocol>([
  ["length", "SizedIterable"],
  ["size", "SizedIterable"],
  ["includes", "Collection"],
  ["has", "Collection"],
  ["at", "Sequence"],
]);

const HOW_TO_USE: Partial<Record<Protocol, string>> = {
  SizedIterable: "len()",
  Collection: "contains()",
  Sequence: ".at()",
};

/**
 * The advice to declare `parameter` as the weakest protocol that its function's body needs.
 * A body that copies the values only to count, search or index them needs that ability.
 */
export function protocolAdvice(
  parameter: ts.ParameterDeclaration,
  { rejectStrings }: { rejectStrings: boolean },
  analysis: Analysis,
): string {
  const abilities = usesOf(parameter, analysis).flatMap((use) => abilityUsed(use) ?? []);
  const needs = new Set<Protocol>(["NonStringIterable", ...abilities]);
  // `Reiterable` lets a string in; the next one up does not.
  if (!rejectStrings) needs.add("Reiterable");
  else if (analysis.followParameter(parameter)?.repeats.size) needs.add("SizedIterable");

  const protocol = PROTOCOLS.reduce((weakest, next) => (needs.has(next) ? next : weakest));
  const type = `${protocol}<${elementName(parameter, analysis)}>`;
  const calls = [...new Set(abilities)].map((ability) => `\`${HOW_TO_USE[ability]}\``);
  const how = calls.length > 0 ? ` and use ${calls.join(" and ")}` : "";
  return `declare \`${parameter.name.getText()}\` as \`${type}${parameter.dotDotDotToken ? "[]" : ""}\`${how}`;
}

function usesOf(parameter: ts.ParameterDeclaration, { places }: Analysis): ts.Expression[] {
  const { name, parent } = parameter;
  if (!isImplementation(parent) || !ts.isIdentifier(name) || parameter.dotDotDotToken) return [];
  return descendants(parent.body)
    .filter(ts.isIdentifier)
    .filter((node) => node.text === name.text && places.of(node)?.declaration === parameter);
}

function abilityUsed(use: ts.Expression): Protocol | undefined {
  const value = copyOf(use) ?? use;
  const { parent } = value;
  if (ts.isPropertyAccessExpression(parent)) return NEEDED_FOR_MEMBER.get(parent.name.text);
  const isIndexed =
    ts.isElementAccessExpression(parent) &&
    parent.expression === value &&
    !parent.argumentExpression.getText().startsWith("Symbol.");
  return isIndexed ? "Sequence" : undefined;
}

/** The `[...value]` or `Array.from(value)` around `value`. */
function copyOf({ parent }: ts.Expression): ts.Expression | undefined {
  if (ts.isCallExpression(parent)) {
    return calleeName(parent) === "from" && parent.arguments.length === 1 ? parent : undefined;
  }
  const list = ts.isSpreadElement(parent) && parent.parent;
  return list && ts.isArrayLiteralExpression(list) && list.elements.length === 1 ? list : undefined;
}

function elementName(parameter: ts.ParameterDeclaration, { resolver, shapes }: Analysis): string {
  const elementOf = (type: ts.Type) =>
    shapes.cases(type).flatMap((member) => shapes.elementOf(member) ?? [])[0];
  const outer = elementOf(resolver.checker.getTypeAtLocation(parameter));
  const element = outer && parameter.dotDotDotToken ? elementOf(outer) : outer;
  return element ? resolver.checker.typeToString(element) : "unknown";
}
