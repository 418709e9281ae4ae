import { Node, Project, Scope, SyntaxKind, ts } from "ts-morph";
import { entryPoints } from "./workspace.js";

/**
 * Every public declaration as the compiler emits it, without comments or private members, and then
 * the unexported ones that they mention. Any change to what users can write shows in its diff.
 */
export function apiListing(source: Project): string {
  const declarations = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: { module: ts.ModuleKind.Preserve },
  });
  for (const { filePath, text } of source.emitToMemory({ emitOnlyDtsFiles: true }).getFiles()) {
    declarations.createSourceFile(filePath.replace(/.*\/dist\//, "/"), text);
  }

  const sections = new Map<string, Node[]>();
  for (const { name, source: path } of entryPoints) {
    const entry = declarations.getSourceFileOrThrow(
      path.replace(/.*[\\/]src[\\/](.*)ts$/, "/$1d.ts"),
    );
    sections.set(`\`${name}\``, byName([...entry.getExportedDeclarations().values()].flat()));
  }

  const exported = new Set([...sections.values()].flat());
  const reached = new Set(exported);
  for (const declaration of reached) {
    for (const mentioned of mentionedBy(declaration)) reached.add(mentioned);
  }
  sections.set(
    "Mentioned above, but not exported",
    byName([...reached].filter((node) => !exported.has(node))),
  );

  return [...sections]
    .map(
      ([title, nodes]) => `## ${title}\n\n\`\`\`typescript\n${nodes.map(print).join("\n")}\n\`\`\``,
    )
    .join("\n\n");
}

function mentionedBy(declaration: Node): Node[] {
  return declaration
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .map((identifier) => identifier.getSymbol())
    .flatMap((symbol) => (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [])
    .filter(
      (node) =>
        !node.getSourceFile().isInNodeModules() && Node.isSourceFile(statementOf(node).getParent()),
    );
}

function statementOf(node: Node): Node {
  return Node.isVariableDeclaration(node) ? node.getVariableStatementOrThrow() : node;
}

function byName(nodes: Node[]): Node[] {
  const key = (node: Node) => node.getSymbol()?.getName().toLowerCase() ?? "";
  return nodes.sort((a, b) => (key(a) === key(b) ? 0 : key(a) < key(b) ? -1 : 1));
}

function print(node: Node): string {
  return statementOf(node)
    .print({ removeComments: true })
    .replace(/^(export )?(declare )?/, "")
    .split("\n")
    .filter((line) => !line.trimStart().startsWith(`${Scope.Private} `))
    .join("\n")
    .replaceAll("    ", "  ");
}
