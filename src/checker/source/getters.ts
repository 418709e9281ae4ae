import { ts } from "../compiler.js";
import type { References } from "./references.js";
import type { Resolver } from "./resolver.js";

/** Whether a property of an interface, or an abstract one, is implemented, and only by getters. */
export function isAlwaysGetter(
  property: ts.Node,
  references: References,
  { checker }: Resolver,
): boolean {
  const isAbstract =
    ts.isPropertyDeclaration(property) &&
    ts.getCombinedModifierFlags(property) & ts.ModifierFlags.Abstract;
  if (!ts.isPropertySignature(property) && !isAbstract) return false;
  const name = property.name.getText();

  const declaresIt = (type: ts.Type | undefined) =>
    type
      ?.getNonNullableType()
      .getProperty(name)
      ?.declarations?.some((other) => other === property);
  const implementsIt = (owner: ts.Node) => {
    if (ts.isObjectLiteralExpression(owner)) return declaresIt(checker.getContextualType(owner));
    const bases = ts.isClassLike(owner) ? owner.heritageClauses?.flatMap(({ types }) => types) : [];
    return bases?.some((base) => declaresIt(checker.getTypeAtLocation(base)));
  };
  const implementations = references
    .named(name)
    .map(({ parent }) => parent)
    .filter((member) =>
      implementsIt(ts.isParameter(member) ? member.parent.parent : member.parent),
    );
  return implementations.length > 0 && implementations.every(ts.isAccessor);
}
