import { Node, Project, SyntaxKind } from "ts-morph";

/** A piece of code from the docs, and the line where it starts. */
export interface Example {
  readonly line: number;
  readonly code: string;
}

/** The `ts` code blocks of a Markdown page. */
export function examplesInPage(page: string): Example[] {
  return [...page.matchAll(/^```ts(?: twoslash)?\r?\n(.*?)^```/gms)].map((match) => ({
    line: page.slice(0, match.index).split("\n").length,
    code: match[1] ?? "",
  }));
}

// Read as text: the compiler would end the section at the `@` of a `@ts-expect-error`.
const EXAMPLE_SECTION = /\* @example\r?\n(.*?)(?=^\s*\*(?:\/| @))/gms;

/** The `@example` sections of a source file's doc comments. */
export function examplesInSource(source: string): Example[] {
  return [...source.matchAll(EXAMPLE_SECTION)].map((match) => ({
    line: source.slice(0, match.index).split("\n").length,
    code: (match[1] ?? "").replace(/^ *\* ?/gm, ""),
  }));
}

/** `source` with the code of each `@example` in a Markdown fence, which is how TypeDoc reads it. */
export function withFencedExamples(source: string): string {
  return source.replace(
    EXAMPLE_SECTION,
    (_, code: string) => `* @example\n * \`\`\`ts\n${code.replace(/( *\*\r?\n)+$/, "")} * \`\`\`\n`,
  );
}

const CLAIM = /^\s*\/\/ (?:=> (?<value>.+)|throws (?<error>\w+).*)/;
const parser = new Project({ useInMemoryFileSystem: true });
const parse = (code: string) => parser.createSourceFile("example.ts", code, { overwrite: true });

/**
 * Turns an example into a module that asserts what it claims: `expression; // => value` and
 * `expression; // throws ErrorName`. If it imports nothing from the package, the names that it uses
 * are imported from where `homes` says.
 */
export function toModule(code: string, homes: ReadonlyMap<string, string>): string {
  const imports = omittedImports(code, homes);
  const file = parse(code);

  let body = code;
  let asserted = 0;
  for (const statement of file
    .getDescendantsOfKind(SyntaxKind.ExpressionStatement)
    .sort((a, b) => b.getEnd() - a.getEnd())) {
    const { value, error } = CLAIM.exec(code.slice(statement.getEnd()))?.groups ?? {};
    if (value === undefined && error === undefined) continue;
    const expression = statement.getExpression().getText();
    const check =
      error === undefined
        ? `strictAssert.deepEqual<unknown>(${expression}, ${value});`
        : /\bawait\b/.test(expression)
          ? `await strictAssert.rejects(async () => ${expression}, { name: "${error}" });`
          : `strictAssert.throws(() => ${expression}, { name: "${error}" });`;
    body = body.slice(0, statement.getStart()) + check + body.slice(statement.getEnd());
    asserted++;
  }
  if (asserted !== (code.match(/\/\/ (=>|throws) /g)?.length ?? 0)) {
    throw new Error("a result comment does not follow an expression statement");
  }
  return [...imports, 'import strictAssert from "node:assert/strict";', body].join("\n");
}

/** The import statements that an example leaves out: none, if it imports from the package itself. */
export function omittedImports(code: string, homes: ReadonlyMap<string, string>): string[] {
  if (/from "collections-abc/.test(code)) return [];
  const file = parse(code);
  const declared = new Set(file.getLocals().map((symbol) => symbol.getName()));
  const used = new Set(
    file
      .getDescendants()
      .filter(Node.isIdentifier)
      .map((node) => node.getText()),
  );
  return [...used]
    .filter((name) => homes.has(name) && !declared.has(name))
    .map((name) => `import { ${name} } from "${homes.get(name)}";`);
}
