import { ts } from "ts-morph";

// A stylesheet or a picture holds no values to check, with or without a declaration.
const ASSET = /\.(css|s[ac]ss|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|json|html|md|txt)$|\?/;

/** The modules that `file` takes values or types from, and that the compiler could not find types for. */
export function unresolvedImports(file: ts.SourceFile, program: ts.Program): string[] {
  const checker = program.getTypeChecker();
  const unresolved: string[] = [];
  const pending: ts.Node[] = [file];
  for (const node of pending) {
    const name = moduleNamedBy(node);
    if (name && ts.isStringLiteralLike(name) && !ASSET.test(name.text)) {
      if (!checker.getSymbolAtLocation(name)) unresolved.push(name.text);
    }
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  return unresolved;
}

function moduleNamedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node)) return node.importClause && node.moduleSpecifier;
  if (ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (!ts.isCallExpression(node) || ts.isExpressionStatement(node.parent)) return undefined;

  const { expression } = node;
  // Only in JavaScript does the compiler take `require` for an import.
  const requires =
    ts.isIdentifier(expression) &&
    expression.text === "require" &&
    node.flags & ts.NodeFlags.JavaScriptFile;
  return requires || expression.kind === ts.SyntaxKind.ImportKeyword
    ? node.arguments[0]
    : undefined;
}
