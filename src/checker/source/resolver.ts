import { ts } from "../compiler.js";
import {
  type Call,
  type Implementation,
  isConstant,
  isImplementation,
  uncast,
  unwrap,
} from "./syntax.js";

/** What one signature says about the parameter that receives an argument. */
export interface Parameter {
  /** The type that the argument must have: for a rest parameter, that of one element. */
  readonly type: ts.Type;
  readonly declaration: ts.ParameterDeclaration | undefined;
}

/**
 * Says what names, expressions and calls refer to.
 *
 * To narrow a name, the compiler walks back through its function, which for every name in turn is
 * quadratic. So a declared type is used wherever narrowing could not matter to the rules.
 */
export class Resolver {
  readonly checker: ts.TypeChecker;

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  /** The variable, function or property that a name or a property access stands for. */
  symbolOf(node: ts.Expression): ts.Symbol | undefined {
    const symbol = this.lookUp(node);
    if (!symbol) return undefined;
    const isImport = (symbol.flags & ts.SymbolFlags.Alias) !== 0;
    return isImport
      ? this.checker.getAliasedSymbol(symbol)
      : this.checker.getExportSymbolOfSymbol(symbol);
  }

  /** The type of an expression. */
  typeOf(expression: ts.Expression): ts.Type {
    const node = unwrap(expression);
    // The compiler gives no type to the text of a JSX attribute.
    if (ts.isStringLiteral(node)) return this.checker.getStringLiteralType(node.text);
    const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    const symbol = isName ? this.symbolOf(node) : undefined;
    const declared = symbol && this.checker.getTypeOfSymbol(symbol);
    if (declared && !isWorthNarrowing(declared)) return declared;
    return this.checker.getTypeAtLocation(node);
  }

  /** Every overload that a call could mean. */
  signaturesOf(call: Call): readonly ts.Signature[] {
    const callee = this.typeOf(call.expression).getNonNullableType();
    const constructs =
      ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
    return constructs ? callee.getConstructSignatures() : callee.getCallSignatures();
  }

  /** The overload that a call does mean. */
  signatureOf(call: Call): ts.Signature | undefined {
    const [first, second] = this.signaturesOf(call);
    return first && !second ? first : this.checker.getResolvedSignature(call);
  }

  /** Whether some overload's result passes `test`. It is far cheaper than the type of the call. */
  mayReturn(call: Call, test: (type: ts.Type) => boolean): boolean {
    return this.signaturesOf(call).some((signature) => test(signature.getReturnType()));
  }

  /** The parameter of `signature` that receives the argument at `index`. */
  parameterOf(signature: ts.Signature | undefined, index: number): Parameter | undefined {
    const symbol = signature?.parameters[index] ?? signature?.parameters.at(-1);
    if (!signature || !symbol) return undefined;
    const declaration = symbol.declarations?.find(ts.isParameter);
    const type = this.checker.getTypeOfSymbol(symbol);
    if (!declaration?.dotDotDotToken) {
      return index < signature.parameters.length ? { type, declaration } : undefined;
    }
    const element = type.getProperty(String(index - signature.parameters.length + 1));
    const elementType = element ? this.checker.getTypeOfSymbol(element) : type.getNumberIndexType();
    return elementType && { type: elementType, declaration };
  }

  /** The code that runs when `callee` is called or constructed, if its source is available. */
  implementationOf(callee: ts.Expression): Implementation | undefined {
    const node = uncast(callee);
    if (isImplementation(node)) return node;
    const declarations = this.symbolOf(node)?.declarations ?? [];
    // As in `module.exports = { send }`.
    const shorthand = declarations.find(ts.isShorthandPropertyAssignment);
    const own = shorthand ? (this.symbolOf(shorthand.name)?.declarations ?? []) : declarations;
    return own.flatMap(candidateBodies).find(isImplementation);
  }

  /** Whether a declaration is part of JavaScript or the DOM. */
  isBuiltIn(declaration: ts.Node | undefined): boolean {
    return !!declaration && this.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  private lookUp(node: ts.Expression): ts.Symbol | undefined {
    if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name)) {
      const owner = this.checker.getApparentType(this.typeOf(node.expression).getNonNullableType());
      return owner.getProperty(node.name.text) ?? this.checker.getSymbolAtLocation(node);
    }
    if (ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node) {
      return this.checker.getShorthandAssignmentValueSymbol(node.parent);
    }
    return this.checker.getSymbolAtLocation(node);
  }
}

function candidateBodies(declaration: ts.Declaration): ts.Node[] {
  if (ts.isClassLike(declaration)) return declaration.members.filter(ts.isConstructorDeclaration);
  if (ts.isAccessor(declaration)) return [];
  const holdsValue =
    isConstant(declaration) ||
    ts.isPropertyAssignment(declaration) ||
    ts.isPropertyDeclaration(declaration);
  return holdsValue && declaration.initializer ? [uncast(declaration.initializer)] : [declaration];
}

function isWorthNarrowing({ flags }: ts.Type): boolean {
  const { Union, Any, Unknown, NonPrimitive, Instantiable } = ts.TypeFlags;
  return (flags & (Union | Any | Unknown | NonPrimitive | Instantiable)) !== 0;
}
