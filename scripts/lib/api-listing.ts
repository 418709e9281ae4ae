import { join } from "node:path";
import { Node, Project, SyntaxKind, ts } from "ts-morph";
import { docCommentOf } from "./doc-comments.js";
import { entryPoints, root, run } from "./workspace.js";

/** The page's sections, each with the source paths that it takes. The first that fits counts. */
const TOPICS: Record<string, RegExp> = {
  "Types and guards": /^\/protocols\/(?!brands)/,
  Brands: /^\/protocols\//,
  "Base classes and views": /^\/mixins\//,
  "Functions on any collection": /^\/operations\/(contains|equals|hash|len|reversed|search)/,
  Order: /^\/operations\//,
  Containers: /^\/containers\//,
  Flattening: /^\/flatten\//,
  Errors: /^\/errors\//,
  "`collections-abc/itertools`": /^\/itertools\//,
  "`collections-abc/async`": /^\/async\//,
  "`collections-abc/testing`": /^\/testing\//,
};
const UNEXPORTED = "Mentioned above, but not exported";

/** A name, and its overloads or merged declarations. */
interface Entry {
  readonly name: string;
  readonly topic: string;
  readonly nodes: readonly Node[];
}

/**
 * Every public name by topic, with its summary and its declarations as the compiler emits them, and
 * then the unexported ones that they mention. Any change to what users can write shows in its diff.
 */
export function apiListing(source: Project): string {
  const entries = entriesOf(declarationsOf(source));
  const code = formatted(entries.map(({ nodes }) => nodes.map(print).join("\n")));
  const sections = [...Object.keys(TOPICS), UNEXPORTED].map((topic) => ({
    topic,
    members: entries.filter((entry) => entry.topic === topic),
  }));
  const block = (members: Entry[]) =>
    `\`\`\`typescript\n${members.map((entry) => code[entries.indexOf(entry)]).join("\n")}\n\`\`\``;
  const article = (entry: Entry) =>
    `### \`${entry.name}\`\n\n${entry.nodes.map(summaryOf).find(Boolean)}\n\n${block([entry])}`;
  const anchor = (topic: string) => topic.toLowerCase().replace(/[`/,]/g, "").replaceAll(" ", "-");

  return [
    sections.map(({ topic }) => `- [${topic}](#${anchor(topic)})`).join("\n"),
    ...sections.flatMap(({ topic, members }) => [
      `## ${topic}`,
      ...(topic === UNEXPORTED ? [block(members)] : members.map(article)),
    ]),
  ].join("\n\n");
}

function declarationsOf(source: Project): Project {
  const declarations = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: { module: ts.ModuleKind.Preserve },
  });
  for (const { filePath, text } of source.emitToMemory({ emitOnlyDtsFiles: true }).getFiles()) {
    declarations.createSourceFile(filePath.replace(/.*\/dist\//, "/"), text);
  }
  return declarations;
}

function entriesOf(declarations: Project): Entry[] {
  const exported = new Set(
    entryPoints.flatMap(({ source }) => {
      const path = source.replace(/.*[\\/]src[\\/](.*)ts$/, "/$1d.ts");
      return [...declarations.getSourceFileOrThrow(path).getExportedDeclarations().values()].flat();
    }),
  );
  const reached = new Set(exported);
  for (const declaration of reached) {
    for (const mentioned of mentionedBy(declaration)) reached.add(mentioned);
  }

  const entries = new Map<string, Entry>();
  for (const node of reached) {
    const name = node.getSymbol()?.getName() ?? "";
    const path = node.getSourceFile().getFilePath();
    const topic = exported.has(node)
      ? Object.keys(TOPICS).find((each) => TOPICS[each]?.test(path))
      : UNEXPORTED;
    if (topic === undefined) throw new Error(`${name}, in ${path}, belongs to no topic`);
    const key = `${name.toLowerCase()} ${name} ${path}`;
    entries.set(key, { name, topic, nodes: [...(entries.get(key)?.nodes ?? []), node] });
  }
  return [...entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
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

function summaryOf(node: Node): string {
  return firstParagraph(docCommentOf(node) ?? "");
}

function firstParagraph(comment: string): string {
  const [paragraph = ""] = comment.trim().split(/\n\s*\n|(?:^|\n)\s*@/);
  return paragraph.trim().replace(/\s+/g, " ");
}

/** A declaration without its private members, and with one sentence of each member's doc comment. */
function print(node: Node): string {
  return statementOf(node)
    .getText()
    .replace(/^export /, "")
    .replace(/^ *(\/\*\*(?:(?!\*\/).)*\*\/\s*)?private .*?;\n/gms, "")
    .replace(/^ *\/\*\*(.*?)\*\/\n/gms, (_, comment: string) => {
      const [sentence] = firstParagraph(comment.replace(/^ *\* ?/gm, "")).split(/(?<=[^.]\.) /);
      return sentence ? `/** ${sentence} */\n` : "";
    });
}

/** Each of `pieces`, laid out by the project's formatter. */
function formatted(pieces: string[]): string[] {
  const between = "\n// next\n";
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  return run(process.execPath, [biome, "format", "--stdin-file-path=api.d.ts"], {
    input: pieces.join(between),
  })
    .split(between)
    .map((piece) => piece.trim().replace(/^declare /gm, ""));
}
