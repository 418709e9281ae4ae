import { ts } from "../compiler.js";
import { memoize } from "../memoize.js";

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

/** Says what a type promises about iteration. It goes by members, so aliases need no care. */
export class Shapes {
  /** Whether a second pass over a value of this type may come up empty. */
  readonly mayBeOneShot = memoize((type: ts.Type) =>
    this.cases(type).some((member) => this.isOneShotCase(member)),
  );

  constructor(private readonly checker: ts.TypeChecker) {}

  /** The types that a value of `type` may have, with type parameters replaced by their bounds. */
  cases(type: ts.Type): readonly ts.Type[] {
    return unionMembers(this.checker.getBaseConstraintOfType(type) ?? type);
  }

  /** Whether the type may be an iterator, with a `next` method. */
  mayBeIterator(type: ts.Type): boolean {
    return this.cases(type).some((member) => {
      const next = member.getProperty("next");
      return (
        next !== undefined && this.checker.getTypeOfSymbol(next).getCallSignatures().length > 0
      );
    });
  }

  /** Whether `for…of` or `for await` can read some case of the type. */
  mayBeIterable(type: ts.Type): boolean {
    return this.cases(type).some((member) => member.getProperties().some(isIterationMethod));
  }

  /** Whether some case of the type needs `for await`. */
  mayBeAsync(type: ts.Type): boolean {
    return this.cases(type).some((member) =>
      member.getProperties().some((property) => isKeyedBy(property, "asyncIterator")),
    );
  }

  /** Whether some case of the type has a `length` or a `size`. */
  mayBeSized(type: ts.Type): boolean {
    return this.cases(type).some((member) => {
      const apparent = this.checker.getApparentType(member);
      const size = apparent.getProperty("length") ?? apparent.getProperty("size");
      return size !== undefined && isRequired(size);
    });
  }

  /** Whether the type is `string`, or a literal, template or branded kind of it. */
  isString(type: ts.Type): boolean {
    if (type.isIntersection()) return type.types.some((part) => this.isString(part));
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

  private isOneShotCase(type: ts.Type): boolean {
    const properties = this.isObject(type) ? type.getProperties() : [];
    const required = properties.filter(isRequired);
    if (!required.some(isIterationMethod)) return false;

    const brand = required.find((property) => isKeyedBy(property, "REITERABLE"));
    if (brand) return this.checker.typeToString(this.checker.getTypeOfSymbol(brand)) === "false";
    // A `next` that cannot be called is how `Reiterable` shuts iterators out.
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
