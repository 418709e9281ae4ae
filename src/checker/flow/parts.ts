import { ts } from "../compiler.js";
import { alternatives, isConstant, propertyOf, uncast } from "../source/syntax.js";
import type { Knowledge } from "./knowledge.js";
import type { Place } from "./places.js";

/** A value that may be one-shot, inside an object that is passed on: `file` in `{ body: file }`. */
export interface Part {
  readonly place: Place;
  /** The properties that lead to it. */
  readonly path: readonly string[];
  readonly type: ts.Type;
  /** Its expression, unless only the object's type tells of it. */
  readonly value: ts.Expression | undefined;
}

// Enough for `{ params }`, where `params` is `{ ...defaults, Body }`. It also ends any cycle.
const DEPTH = 4;

/** The parts of an object: from its literal if there is one, or else from its type. */
export function partsOf(object: ts.Expression, known: Knowledge, depth = DEPTH): Part[] {
  const node = uncast(object);
  if (depth === 0) return [];
  if (ts.isObjectLiteralExpression(node)) return literalParts(node, undefined, known, depth);

  const owner = known.places.of(node);
  if (!owner) return [];
  const { declaration } = owner;
  const value = declaration && isConstant(declaration) && declaration.initializer;
  const literal = value && uncast(value);
  if (literal && ts.isObjectLiteralExpression(literal)) {
    return literalParts(literal, owner, known, depth);
  }
  return known.shapes.streamsIn(known.resolver.typeOf(node)).map(({ symbol, type }) => ({
    place: owner.property(symbol.name, symbol.valueDeclaration),
    path: [symbol.name],
    type,
    value: undefined,
  }));
}

function literalParts(
  literal: ts.ObjectLiteralExpression,
  owner: Place | undefined,
  known: Knowledge,
  depth: number,
): Part[] {
  const { places, resolver, shapes } = known;
  let parts: Part[] = [];
  for (const member of literal.properties) {
    if (ts.isSpreadAssignment(member)) parts.push(...partsOf(member.expression, known, depth - 1));
    const property = propertyOf(member);
    if (!property) continue;

    const { name } = property;
    parts = parts.filter(({ path }) => path[0] !== name);
    for (const value of alternatives(property.value)) {
      const isMadeHere =
        ts.isCallExpression(value) && resolver.mayReturn(value, shapes.mayBeOneShot);
      const place = isMadeHere ? owner?.property(name, member) : places.of(value);
      const type = place && resolver.typeOf(value);
      if (type && shapes.mayBeOneShot(type)) parts.push({ place, path: [name], type, value });
      for (const inner of partsOf(value, known, depth - 1)) {
        parts.push({ ...inner, path: [name, ...inner.path] });
      }
    }
  }
  return parts;
}
