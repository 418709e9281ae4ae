import { ts } from "../compiler.js";
import type { Analysis } from "../flow/analysis.js";
import { memoize } from "../memoize.js";
import { unionMembers } from "../source/shapes.js";

/** A string that would be treated as a list of its characters. */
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
  /** Whether a type, or a part of it, could take a string for its characters. */
  readonly mayReceive = this.search((type) => this.analysis.shapes.admitsCharacters(type));
  /** Whether a type, or a part of it, could be a string. */
  readonly maySupply = this.search((type) => this.analysis.shapes.isString(type));
  private readonly partsOf = memoize((type: ts.Type) => new Map(this.listParts(type)));

  constructor(private readonly analysis: Analysis) {}

  /** The leak, if any, when a value of type `source` is itself the string. */
  direct(source: ts.Type, target: ts.Type): Leak | undefined {
    const { resolver, shapes } = this.analysis;
    const sources = shapes.cases(source);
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

  /** Makes a test of whether a type or one of its parts matches, which remembers its answers. */
  private search(matches: (type: ts.Type) => boolean, depth = DEPTH): (type: ts.Type) => boolean {
    const deeper = depth > 0 ? this.search(matches, depth - 1) : undefined;
    const holds = (type: ts.Type) =>
      matches(type) || (!!deeper && [...this.partsOf(type).values()].some(deeper));
    return memoize((type) => this.analysis.shapes.cases(type).some(holds));
  }

  private findInParts(source: ts.Type, target: ts.Type, depth: number): Leak | undefined {
    for (const [name, targetPart] of this.partsOf(target)) {
      const sourcePart = this.partsOf(source).get(name);
      const leak = sourcePart && this.find(sourcePart, targetPart, depth);
      if (leak) return { ...leak, path: [...leak.path, name] };
    }
    return undefined;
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
