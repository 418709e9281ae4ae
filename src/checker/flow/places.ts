import { ts } from "../compiler.js";
import type { Assignments } from "../source/assignments.js";
import type { Resolver } from "../source/resolver.js";
import { isConstant, uncast } from "../source/syntax.js";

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
    const symbol = owner && this.resolver.symbolOf(node);
    // A getter may give a new iterator each time.
    if (!owner || (symbol && symbol.flags & ts.SymbolFlags.Accessor)) return undefined;
    return owner.property(node.name.text, symbol?.valueDeclaration);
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
    const value = isConstant(declaration) && declaration.initializer;
    if (!value || !ts.isIdentifier(uncast(value))) return undefined;
    const original = this.of(value);
    const source = original?.declaration;
    return source && this.assignments.to(source).length === 0 ? original : undefined;
  }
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
