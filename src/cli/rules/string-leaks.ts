import { ts } from "ts-morph";
import type { Analysis } from "../flow/analysis.js";
import { unionMembers } from "../source/shapes.js";

/** A string that would be taken for its characters. */
export interface Leak {
  /** The way from the value to the string, such as `["an element of"]`. Empty if it is the string. */
  readonly path: readonly string[];
  /** The type that takes it. */
  readonly target: ts.Type;
  /** Whether it is always a string, rather than one case of a union. */
  readonly isCertain: boolean;
}

// Deep enough for a `Map<string, string>` that is taken for a map of iterables.
const DEPTH = 2;

/** Compares the type of a value with the type that receives it. */
export class StringLeaks {
  private readonly parts = new Map<ts.Type, Map<string, ts.Type>>();

  constructor(private readonly analysis: Analysis) {}

  /** Whether `target`, or a part of it, could take a string for its characters. */
  mayReceive(target: ts.Type): boolean {
    return this.holds(target, (type) => this.analysis.shapes.admitsCharacters(type), DEPTH);
  }

  /** Whether `source`, or a part of it, could be a string. */
  maySupply(source: ts.Type): boolean {
    return this.holds(source, (type) => this.analysis.shapes.isString(type), DEPTH);
  }

  /** The leak, if any, when a value of type `source` is itself the string. */
  direct(source: ts.Type, target: ts.Type): Leak | undefined {
    const { resolver, shapes } = this.analysis;
    const sources = shapes.cases(source.getNonNullableType());
    for (const text of sources.filter((member) => shapes.isString(member))) {
      const takers = unionMembers(target).filter((t) =>
        resolver.checker.isTypeAssignableTo(text, t),
      );
      // Where some other case takes the string, as in `string | Iterable<string>`, it is expected.
      const [taker] = takers;
      if (taker && takers.every((member) => shapes.admitsCharacters(member))) {
        return { path: [], target: taker, isCertain: sources.every((t) => shapes.isString(t)) };
      }
    }
    return undefined;
  }

  /** The leak, if any, when the value is the string or holds it. */
  find(source: ts.Type, target: ts.Type, depth = DEPTH): Leak | undefined {
    const leak = this.direct(source, target);
    if (leak || depth === 0 || source === target) return leak;

    const { resolver, shapes } = this.analysis;
    for (const holder of shapes.cases(source).filter((member) => shapes.isObject(member))) {
      const takers = unionMembers(target).filter((t) =>
        resolver.checker.isTypeAssignableTo(holder, t),
      );
      const leaks = takers.map((taker) => this.findInParts(holder, taker, depth - 1));
      if (leaks[0] && leaks.every(Boolean)) return leaks[0];
    }
    return undefined;
  }

  private holds(type: ts.Type, matches: (type: ts.Type) => boolean, depth: number): boolean {
    return this.analysis.shapes.cases(type).some((member) => {
      if (matches(member)) return true;
      if (depth === 0) return false;
      return [...this.partsOf(member).values()].some((part) =>
        this.holds(part, matches, depth - 1),
      );
    });
  }

  private findInParts(source: ts.Type, target: ts.Type, depth: number): Leak | undefined {
    for (const [name, targetPart] of this.partsOf(target)) {
      const sourcePart = this.partsOf(source).get(name);
      const leak = sourcePart && this.find(sourcePart, targetPart, depth);
      if (leak) return { ...leak, path: [...leak.path, name] };
    }
    return undefined;
  }

  private partsOf(type: ts.Type): Map<string, ts.Type> {
    const parts = this.parts.get(type) ?? new Map(this.listParts(type));
    this.parts.set(type, parts);
    return parts;
  }

  /** The values that a value of this type gives access to, each with the words that name it. */
  private *listParts(type: ts.Type): Iterable<[string, ts.Type]> {
    const { resolver, shapes } = this.analysis;
    const { checker } = resolver;
    if (!shapes.isObject(type)) return;

    const element = checker.isTupleType(type) ? undefined : shapes.elementOf(type);
    if (element) yield ["an element of", element];
    const entry = type.getStringIndexType();
    if (entry) yield ["a value in", entry];
    const result = type.getProperty("then")
      ? checker.getAwaitedType(type)
      : type.getCallSignatures()[0]?.getReturnType();
    if (result) yield ["the result of", result];
    for (const property of type.getProperties()) {
      if (property.flags & ts.SymbolFlags.Method || resolver.isBuiltIn(property.valueDeclaration))
        continue;
      yield [`property \`${property.name}\` of`, checker.getTypeOfSymbol(property)];
    }
  }
}
