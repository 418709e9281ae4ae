import { ts } from "../compiler.js";
import { memoize } from "../memoize.js";
import { asksForStream, type StreamKind, streamKindOf } from "./streams.js";

/** The members of a union, or else the type by itself. */
export function unionMembers(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** Whether a property is keyed by a symbol that is declared as `name`, such as `iterator`. */
function isKeyedBy(property: ts.Symbol, name: string): boolean {
  return (property.escapedName as string).startsWith(`__@${name}@`);
}

function isIterationMethod(property: ts.Symbol): boolean {
  return isKeyedBy(property, "iterator") || isKeyedBy(property, "asyncIterator");
}

function isRequired(property: ts.Symbol): boolean {
  return (property.flags & ts.SymbolFlags.Optional) === 0;
}

/** Answers questions about types and iteration. It looks at members, so aliases work too. */
export class Shapes {
  /** Whether a second iteration of a value of this type may find no items. */
  readonly mayBeOneShot = memoize((type: ts.Type) =>
    this.cases(type).some((member) => this.isOneShotCase(member)),
  );

  /** The properties of a plain record, such as a request's options, that may hold a stream. */
  readonly streamsIn = memoize((record: ts.Type) => {
    const [only, other] = this.cases(record).filter((member) => this.isObject(member));
    const properties = only && !other && !streamKindOf(only) ? only.getProperties() : [];
    if (properties.some(({ flags }) => !(flags & ts.SymbolFlags.Property))) return [];
    return properties
      .map((symbol) => ({ symbol, type: this.checker.getTypeOfSymbol(symbol) }))
      .filter(({ type }) => this.cases(type).some((member) => this.isContent(member)));
  });

  constructor(private readonly checker: ts.TypeChecker) {}

  /** The types that a value of `type` may have, with type parameters replaced by their bounds. */
  cases(type: ts.Type): readonly ts.Type[] {
    return unionMembers(this.checker.getBaseConstraintOfType(type) ?? type);
  }

  /** The cases of the property that `path` leads to, in any case of `type` that has it. */
  casesAt(type: ts.Type, [name, ...rest]: readonly string[]): readonly ts.Type[] {
    if (name === undefined) return this.cases(type);
    return this.cases(type)
      .flatMap((member) => member.getProperty(name) ?? [])
      .flatMap((property) => this.casesAt(this.checker.getTypeOfSymbol(property), rest));
  }

  /** Whether some case of the type has a `body`, as a `Request` and the options of `fetch` do. */
  hasBody(type: ts.Type): boolean {
    return this.casesAt(type, ["body"]).length > 0;
  }

  /** Whether a value of this type can be nothing but an iterator or a stream. */
  isSurelyOneShot(type: ts.Type): boolean {
    return this.cases(type.getNonNullableType()).every(
      (member) => this.mayBeOneShot(member) && (this.mayBeIterator(member) || streamKindOf(member)),
    );
  }

  /** The kind of stream that some case of the type is. */
  streamKindIn(type: ts.Type): StreamKind | undefined {
    return this.cases(type).map(streamKindOf).find(Boolean);
  }

  /** Whether the type may be a stream, or is a body that Node's `fetch` takes: text or chunks. */
  mayBeContent(type: ts.Type): boolean {
    return !!this.streamKindIn(type) || (this.mayBeAsync(type) && this.mayBeString(type));
  }

  /** Whether the type may be an iterator, with a `next` method. */
  mayBeIterator(type: ts.Type): boolean {
    return this.casesAt(type, ["next"]).some((next) => next.getCallSignatures().length > 0);
  }

  /** Whether `for…of` or `for await` can read some case of the type. */
  mayBeIterable(type: ts.Type): boolean {
    return this.cases(type).some((member) => member.getProperties().some(isIterationMethod));
  }

  /** Whether some case of the type needs `for await`. */
  mayBeAsync(type: ts.Type): boolean {
    const isAsync = (property: ts.Symbol) => isKeyedBy(property, "asyncIterator");
    return this.cases(type).some((member) => member.getProperties().some(isAsync));
  }

  /** Whether some case of the type has a `length` or a `size`. */
  mayBeSized(type: ts.Type): boolean {
    return this.cases(type).some((member) => {
      const apparent = this.checker.getApparentType(member);
      const size = apparent.getProperty("length") ?? apparent.getProperty("size");
      return size !== undefined && isRequired(size);
    });
  }

  /** Whether some case of the type is a string. */
  mayBeString(type: ts.Type): boolean {
    return this.cases(type).some((member) => this.isString(member));
  }

  /** Whether the type is `string`, or a literal, template or branded kind of it. */
  isString(type: ts.Type): boolean {
    if (type.isIntersection()) {
      // A guard can leave `string & Buffer`, which no value is.
      const isList = (part: ts.Type) => this.isObject(part) && this.mayBeIterable(part);
      return type.types.some((part) => this.isString(part)) && !type.types.some(isList);
    }
    return (type.flags & ts.TypeFlags.StringLike) !== 0;
  }

  /** Whether the type asks for many values in a way that a string's characters can satisfy. */
  admitsCharacters(type: ts.Type): boolean {
    if (!this.isObject(type) || type.getSymbol()?.name === "String") return false;
    const required = type.getProperties().filter(isRequired);
    const isArrayLike = type.getNumberIndexType() !== undefined && required.length > 0;
    return (
      (isArrayLike || required.some(isIterationMethod)) &&
      required.every((property) => isKeyedBy(property, "iterator") || property.name === "length")
    );
  }

  /** The type of the values that iterating or indexing gives. */
  elementOf(type: ts.Type): ts.Type | undefined {
    const indexed = type.getNumberIndexType();
    if (indexed) return indexed;
    const method = type.getProperties().find(isIterationMethod);
    const [signature] = method ? this.checker.getTypeOfSymbol(method).getCallSignatures() : [];
    // Only a reference such as `Iterator<T>` has type arguments, and the first is the element.
    const iterator = signature?.getReturnType() as ts.TypeReference | undefined;
    return iterator?.target && this.checker.getTypeArguments(iterator)[0];
  }

  /** Whether the type has members of its own: it is no primitive, union, `any` or `unknown`. */
  isObject(type: ts.Type): boolean {
    if (type.isIntersection()) return !this.isString(type);
    return (type.flags & ts.TypeFlags.Object) !== 0;
  }

  /** The library's `REITERABLE` member, if the type has it. */
  brandOf(type: ts.Type): ts.Symbol | undefined {
    return type
      .getProperties()
      .find((member) => isKeyedBy(member, "REITERABLE") && isRequired(member));
  }

  /** Any readable stream, or any async iterable, as Node's `fetch` declares a body to be. */
  private isContent(type: ts.Type): boolean {
    if (streamKindOf(type)) return asksForStream(type);
    return this.mayBeOneShot(type) && this.mayBeAsync(type) && !this.mayBeIterator(type);
  }

  private isOneShotCase(type: ts.Type): boolean {
    if (this.isObject(type) && streamKindOf(type)) return true;
    const properties = this.isObject(type) ? type.getProperties() : [];
    const required = properties.filter(isRequired);
    if (!required.some(isIterationMethod)) return false;

    const brand = this.brandOf(type);
    if (brand) return this.checker.typeToString(this.checker.getTypeOfSymbol(brand)) === "false";
    // A `next` that cannot be called is how `Reiterable` excludes iterators.
    if (type.getProperty("next")) return this.mayBeIterator(type);
    // What is left is one-shot if it is as bare as `Iterable`, so that a generator would fit.
    return required.every(
      (property) => isIterationMethod(property) && !property.declarations?.some(isConcreteMember),
    );
  }
}

function isConcreteMember({ parent }: ts.Declaration): boolean {
  return ts.isClassLike(parent) || ts.isObjectLiteralExpression(parent);
}
