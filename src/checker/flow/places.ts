import { ts } from "../compiler.js";
import type { Assignments } from "../source/assignments.js";
import type { Resolver } from "../source/resolver.js";
import type { Shapes } from "../source/shapes.js";
import { isConstant, isReference, uncast } from "../source/syntax.js";

/** Somewhere that holds a value: a variable, `this`, or a property of one, such as `job.rows`. */
export class Place {
  private readonly properties = new Map<string, Place>();

  constructor(
    /** How the code spells it. */
    readonly name: string,
    readonly declaration: ts.Node | undefined,
    readonly owner?: Place,
  ) {}

  /** The variable, or the `this`, that the place is reached from. */
  get root(): Place {
    return this.owner?.root ?? this;
  }

  /** The one place for a property of this one. */
  property(name: string, declaration: ts.Node | undefined): Place {
    const place = this.properties.get(name) ?? new Place(`${this.name}.${name}`, declaration, this);
    this.properties.set(name, place);
    return place;
  }

  /** The place that `path` leads to from this one, if any code has named it. */
  at([name, ...rest]: readonly string[]): Place | undefined {
    return name === undefined ? this : this.properties.get(name)?.at(rest);
  }

  /** Whether the place outlives a call of `scope`, so that its caller can see it too. */
  isOutside(scope: ts.Node): boolean {
    return !ts.findAncestor(this.root.declaration, (node) => node === scope);
  }
}

/** Gives expressions that name the same place the same `Place` object. */
export class Places {
  private readonly roots = new Map<ts.Node, Place>();

  constructor(
    private readonly resolver: Resolver,
    private readonly shapes: Shapes,
    private readonly assignments: Assignments,
  ) {}

  /** The place that an expression names, if it names one. */
  of(expression: ts.Expression): Place | undefined {
    const node = uncast(expression);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.root("this", ownerOfThis(node));
    if (ts.isIdentifier(node)) {
      const declaration = this.resolver.symbolOf(node)?.declarations?.find(isVariable);
      return declaration && this.root(node.text, declaration);
    }
    if (!ts.isPropertyAccessExpression(node)) return undefined;

    const owner = this.of(node.expression);
    return owner && propertyPlace(owner, node.name.text, this.resolver.symbolOf(node));
  }

  /** The place in which a parameter, or a part of its pattern, has the value at `path`. */
  within(name: ts.BindingName, path: readonly string[]): Place | undefined {
    if (ts.isIdentifier(name)) return this.of(name)?.at(path);
    if (!ts.isObjectBindingPattern(name)) return undefined;
    const element = name.elements.find((part) => part.dotDotDotToken || keyOf(part) === path[0]);
    return element && this.within(element.name, element.dotDotDotToken ? path : path.slice(1));
  }

  private root(name: string, declaration: ts.Node): Place {
    let place = this.roots.get(declaration);
    if (!place) {
      place = new Place(name, declaration);
      // Stored first, so that `const a = b, b = a` ends.
      this.roots.set(declaration, place);
      place = this.aliasedBy(declaration) ?? place;
      this.roots.set(declaration, place);
    }
    return place;
  }

  /** After `const b = a`, both name one place, unless `a` is ever given another value. */
  private aliasedBy(declaration: ts.Node): Place | undefined {
    const original = this.originalOf(declaration);
    for (let place = original; place; place = place.owner) {
      const source = place.declaration;
      const file = place.owner ? declaration.getSourceFile() : undefined;
      if (!source || this.assignments.to(source, file).length > 0) return undefined;
    }
    return original;
  }

  /** The place that a constant is copied from: `a`, `job.rows`, or `rows` in `{ rows } = job`. */
  private originalOf(declaration: ts.Node): Place | undefined {
    const { checker } = this.resolver;
    const variable = ts.isBindingElement(declaration) ? declaration.parent.parent : declaration;
    const value = isConstant(variable) && variable.initializer;
    if (!value || !isReference(uncast(value))) return undefined;
    if (variable === declaration && ts.isIdentifier(uncast(value))) return this.of(value);

    if (!this.shapes.mayBeOneShot(checker.getTypeAtLocation(declaration))) return undefined;
    const source = this.of(value);
    if (!source || !ts.isBindingElement(declaration)) return source;
    const isPlain = ts.isObjectBindingPattern(declaration.parent) && !declaration.initializer;
    const symbol = isPlain && this.resolver.typeOf(value).getProperty(keyOf(declaration));
    return symbol ? propertyPlace(source, symbol.name, symbol) : undefined;
  }
}

function propertyPlace(
  owner: Place,
  name: string,
  symbol: ts.Symbol | undefined,
): Place | undefined {
  // A getter may give a new iterator each time.
  if (symbol && symbol.flags & ts.SymbolFlags.Accessor) return undefined;
  return owner.property(name, symbol?.valueDeclaration);
}

function keyOf({ propertyName, name }: ts.BindingElement): string {
  return (propertyName ?? name).getText();
}

function isVariable(node: ts.Node): boolean {
  return ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
}

/** The class or object whose methods share this `this`, or else the function that has its own. */
function ownerOfThis(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isClassElement(node) || ts.isSourceFile(parent)) return parent;
  return ts.isFunctionLike(node) && !ts.isArrowFunction(node) ? node : ownerOfThis(parent);
}
