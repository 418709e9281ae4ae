import { ts } from "../compiler.js";
import { isConstant, operatorOf, unwrap } from "../source/syntax.js";
import type { Knowledge } from "./knowledge.js";

const SIGNS_OF_A_COLLECTION = new Set(["length", "size"]);
const SIGNS_OF_USE = new Set(["body", "bodyUsed", "locked", "readableDidRead", "readableEnded"]);

/**
 * The value, if any, that can be read many times once `condition` is known to be `outcome`.
 *
 * The compiler's narrowing will not do: it forgets, when the paths of
 * `if (!Array.isArray(xs)) xs = [...xs]` meet again, that `xs` is an array on both.
 */
export function provenReiterable(
  condition: ts.Expression,
  outcome: boolean,
  known: Knowledge,
): ts.Expression | undefined {
  const { resolver, shapes } = known;
  const node = unwrap(definitionOf(condition, known));
  // To be a collection proves it, and so does not to be an iterator or a stream.
  const proves = (type: ts.Type) =>
    outcome
      ? shapes.mayBeIterable(type) && !shapes.mayBeOneShot(type)
      : shapes.mayBeIterator(type) || shapes.streamKindIn(type) !== undefined;

  // Code that checks whether a stream has been read, or whether there is a body, handles both.
  if (ts.isPropertyAccessExpression(node)) {
    return !outcome && SIGNS_OF_USE.has(node.name.text) ? node.expression : undefined;
  }
  if (ts.isCallExpression(node)) {
    const predicate = predicateOf(node, known);
    return predicate?.type && proves(predicate.type) ? predicate.subject : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;

  const operator = operatorOf(node);
  if (ts.isTypeOfExpression(node.left) && ts.isStringLiteralLike(node.right)) {
    const isEqual = operator.startsWith("=");
    return node.right.text === "string" && isEqual === outcome ? node.left.expression : undefined;
  }
  if (operator === "instanceof") {
    const prototype = resolver.typeOf(node.right).getProperty("prototype");
    return prototype && proves(resolver.checker.getTypeOfSymbol(prototype)) ? node.left : undefined;
  }
  if (operator === "in" && ts.isStringLiteralLike(node.left)) {
    const key = node.left.text;
    return (outcome ? SIGNS_OF_A_COLLECTION.has(key) : key === "next") ? node.right : undefined;
  }
  return undefined;
}

/** What a call of a type guard or an assertion function says, and about which argument. */
export function predicateOf(call: ts.CallExpression, { resolver }: Knowledge) {
  const predicates = resolver
    .signaturesOf(call)
    .map((signature) => resolver.checker.getTypePredicateOfSignature(signature));
  const predicate = predicates.at(-1);
  const subject = call.arguments[predicate?.parameterIndex ?? -1];
  if (!predicate || !subject) return undefined;
  const asserts = predicate.kind === ts.TypePredicateKind.AssertsIdentifier;
  return { subject, asserts, type: predicate.type };
}

/** The test behind a name, as in `const isList = Array.isArray(xs)`. */
function definitionOf(condition: ts.Expression, { resolver }: Knowledge): ts.Expression {
  const declaration = ts.isIdentifier(condition) && resolver.symbolOf(condition)?.valueDeclaration;
  return (declaration && isConstant(declaration) && declaration.initializer) || condition;
}
