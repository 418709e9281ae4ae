import { ts } from "../compiler.js";
import {
  calleeName,
  isAssignment,
  isImplementation,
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
  /** The declaration of the variable or field. It is found on demand, as few stores matter. */
  holder(): ts.Node | undefined;
  /** The expressions by which a use of the holder gets at the value. */
  fetch(use: ts.Expression): readonly ts.Expression[];
  /** Whether the value is assigned to the holder itself, so that a fix can copy it there. */
  readonly isDirect: boolean;
}

/** The stores that `node` makes. */
export function storesBy(node: ts.Node, analysis: Analysis): Store[] {
  const store = outerStoreBy(node, analysis);
  if (store) return withInnerStores(store, analysis);

  // An object that is used on the spot, as in `new Pipeline(rows()).toArray()`, keeps nothing.
  if (!ts.isNewExpression(node) || methodCallOn(node)) return [];
  return (node.arguments ?? []).map((value, index) => {
    const field = () => fieldFor(receivingParameter(node, index, analysis), analysis);
    return { ...direct(value, field), isDirect: false };
  });
}

/** What `useMemo(() => value, […])` keeps from one render to the next. */
export function memoizedBy(call: ts.CallExpression, { resolver }: Analysis): ts.Expression[] {
  const [make] = calleeName(call) === "useMemo" ? call.arguments : [];
  const code = make && resolver.implementationOf(make);
  return code ? resultsOf(code) : [];
}

function outerStoreBy(node: ts.Node, analysis: Analysis): Store | undefined {
  const into = (target: ts.Expression, value: ts.Expression) =>
    direct(value, () => analysis.resolver.symbolOf(uncast(target))?.valueDeclaration);
  const intoElement = (collection: ts.Expression, value: ts.Expression) =>
    inside(into(collection, value), value, (use) => elementsOf(use, analysis));

  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
    return node.initializer && direct(node.initializer, () => node);
  }
  if (ts.isPropertyAssignment(node) && node.parent.properties.some(isImplementation)) {
    // An object literal with methods is used like an instance of a class.
    const viaThis = (use: ts.Expression) => (use.getText().startsWith("this.") ? [use] : []);
    const store = direct(node.initializer, () => node);
    return inside(store, node.initializer, viaThis);
  }
  if (isAssignment(node)) {
    const { left, right } = node;
    return ts.isElementAccessExpression(left)
      ? intoElement(left.expression, right)
      : into(left, right);
  }
  if (!ts.isCallExpression(node) || !["set", "push"].includes(calleeName(node))) return undefined;
  const [collection, value] = [receiverOf(node), node.arguments.at(-1)];
  return collection && value && intoElement(collection, value);
}

/** A store, or if its value is an array or object literal, those of the literal's parts. */
function withInnerStores(store: Store, analysis: Analysis): Store[] {
  const node = uncast(store.value);
  const deeper = (value: ts.Expression, step: Store["fetch"]) =>
    withInnerStores(inside(store, value, step), analysis);
  if (ts.isArrayLiteralExpression(node)) {
    return node.elements.flatMap((item) => deeper(item, (use) => elementsOf(use, analysis)));
  }
  if (!ts.isObjectLiteralExpression(node)) return [store];
  return node.properties
    .flatMap((member) => propertyOf(member) ?? [])
    .flatMap(({ name, value }) =>
      deeper(value, (use) => {
        const { parent } = outermost(use);
        return ts.isPropertyAccessExpression(parent) && parent.name.text === name ? [parent] : [];
      }),
    );
}

function direct(value: ts.Expression, holder: Store["holder"]): Store {
  return { value, holder, fetch: (use) => [use], isDirect: true };
}

/** The store of a value that lies one `step` inside that of `outer`. */
function inside(outer: Store, value: ts.Expression, step: Store["fetch"]): Store {
  return { ...outer, value, fetch: (use) => outer.fetch(use).flatMap(step), isDirect: false };
}

function elementsOf(use: ts.Expression, { references }: Analysis): readonly ts.Expression[] {
  const { parent } = outermost(methodCallOn(use, "values") ?? use);
  if (ts.isElementAccessExpression(parent)) return [parent];
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return parent.initializer.declarations.flatMap(references.to);
  }
  const lookup = methodCallOn(use, "get") ?? methodCallOn(use, "at");
  return lookup ? [lookup] : [];
}

/** The field in which a constructor keeps a parameter that is declared as a mere iterable. */
function fieldFor(
  parameter: ts.ParameterDeclaration | undefined,
  { references, resolver, shapes }: Analysis,
): ts.Node | undefined {
  // A constructor that asks for an iterator or a stream expects to read it only once.
  if (!parameter || shapes.isSurelyOneShot(resolver.checker.getTypeAtLocation(parameter)))
    return undefined;
  if (ts.isParameterPropertyDeclaration(parameter, parameter.parent)) return parameter;
  const kept = references
    .to(parameter)
    .map(({ parent }) => parent)
    .find(isAssignment);
  return kept && resolver.symbolOf(kept.left)?.valueDeclaration;
}
