import { ts } from "../compiler.js";
import {
  calleeName,
  isAssignment,
  methodCallOn,
  outermost,
  propertyOf,
  receiverOf,
  resultsOf,
  uncast,
} from "../source/syntax.js";
import type { Analysis } from "./analysis.js";
import { receivingParameter } from "./calls.js";

/** A value goes into a variable or a field, or into the collection or object that one holds. */
export interface Store {
  readonly value: ts.Expression;
  /** The declaration of the variable or field. */
  holder(): ts.Node | undefined;
  /** The expression, if any, by which a use of the holder gets at the value. */
  fetch(use: ts.Expression): ts.Expression | undefined;
  /** Whether the holder is given the value itself, at once and in so many words. */
  readonly isDirect: boolean;
}

const itself = (use: ts.Expression) => use;

/** The stores that `node` makes. Each finds its holder on demand, since few are of interest. */
export function storesBy(node: ts.Node, analysis: Analysis): Store[] {
  const { resolver } = analysis;
  const declarationOf = (target: ts.Expression) => () =>
    resolver.symbolOf(uncast(target))?.valueDeclaration;
  const intoElement = (collection: ts.Expression, value: ts.Expression): Store[] => [
    { value, holder: declarationOf(collection), fetch: elementOf, isDirect: false },
  ];

  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
    return node.initializer ? storesInto(() => node, node.initializer) : [];
  }
  if (isAssignment(node)) {
    const { left, right } = node;
    return ts.isElementAccessExpression(left)
      ? intoElement(left.expression, right)
      : storesInto(declarationOf(left), right);
  }
  if (ts.isCallExpression(node) && ["set", "push"].includes(calleeName(node))) {
    const [collection, value] = [receiverOf(node), node.arguments.at(-1)];
    return collection && value ? intoElement(collection, value) : [];
  }
  // An object that is used on the spot, as in `new Pipeline(rows()).toArray()`, keeps nothing.
  if (!ts.isNewExpression(node) || methodCallOn(node)) return [];
  return (node.arguments ?? []).map((value, index) => ({
    value,
    holder: () => fieldFor(receivingParameter(node, index, analysis), analysis),
    fetch: itself,
    isDirect: false,
  }));
}

/** What `useMemo(() => value, […])` keeps from one render to the next. */
export function memoizedBy(node: ts.Node, { resolver }: Analysis): ts.Expression[] {
  const [make] = ts.isCallExpression(node) && calleeName(node) === "useMemo" ? node.arguments : [];
  const code = make && resolver.implementationOf(make);
  return code ? resultsOf(code) : [];
}

function storesInto(holder: Store["holder"], value: ts.Expression): Store[] {
  const node = uncast(value);
  if (ts.isArrayLiteralExpression(node)) {
    return node.elements.map((item) => ({
      value: item,
      holder,
      fetch: elementOf,
      isDirect: false,
    }));
  }
  if (!ts.isObjectLiteralExpression(node))
    return [{ value, holder, fetch: itself, isDirect: true }];
  return node.properties
    .flatMap((member) => propertyOf(member) ?? [])
    .map(({ name, value }) => ({
      value,
      holder,
      fetch: ({ parent }) =>
        ts.isPropertyAccessExpression(parent) && parent.name.text === name ? parent : undefined,
      isDirect: false,
    }));
}

function elementOf(use: ts.Expression): ts.Expression | undefined {
  const { parent } = outermost(use);
  if (ts.isElementAccessExpression(parent)) return parent;
  return methodCallOn(use, "get") ?? methodCallOn(use, "at");
}

/** The field in which a constructor keeps a parameter that is declared as a mere iterable. */
function fieldFor(
  parameter: ts.ParameterDeclaration | undefined,
  { references, resolver, shapes }: Analysis,
): ts.Node | undefined {
  // One that asks for an iterator or a stream knows that it has a single pass.
  if (!parameter || shapes.isSurelyOneShot(resolver.checker.getTypeAtLocation(parameter)))
    return undefined;
  if (ts.isParameterPropertyDeclaration(parameter, parameter.parent)) return parameter;
  const kept = references
    .to(parameter)
    .map(({ parent }) => parent)
    .find(isAssignment);
  return kept && resolver.symbolOf(kept.left)?.valueDeclaration;
}
