import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Rule } from "eslint";
import { Checker } from "../checker.js";
import type { Compiler, ts } from "../compiler.js";

/** What typescript-eslint's parser leaves for rules. Another parser leaves none of it. */
interface Services {
  readonly program?: ts.Program | null;
  readonly esTreeNodeToTSNodeMap?: { get(node: object): ts.Node | undefined };
  readonly tsNodeToESTreeNodeMap?: { get(node: ts.Node): { range: [number, number] } | undefined };
}

// An edit to any file makes a new program, so nothing that is kept here can go stale.
const checkers = new WeakMap<ts.Program, Checker>();

/**
 * Finds the program and the syntax tree that the parser made for a file.
 *
 * @throws {Error} if it was parsed with no type information.
 */
export function typedFile({ sourceCode, filename }: Rule.RuleContext) {
  const services: Services = sourceCode.parserServices ?? {};
  const { program } = services;
  // svelte-eslint-parser maps the nodes inside a script, but not the `Program`.
  const file =
    services.esTreeNodeToTSNodeMap?.get(sourceCode.ast)?.getSourceFile() ??
    program?.getSourceFile(filename);
  if (!program || !file) {
    throw new Error(
      "collections-abc's rules need type information, and this file was parsed without it. " +
        "Use typescript-eslint's parser with `languageOptions: { parserOptions: { projectService: true } }`, " +
        "or turn the rules off for this file.",
    );
  }

  const checker = checkers.get(program) ?? new Checker(compilerOf(program, filename), program);
  checkers.set(program, checker);
  // In a Vue or Svelte component, the compiler sees only code that the parser has made from it.
  const isComponent = file.text !== sourceCode.text;

  /** Where a node is in ESLint's text. Code that the parser has added is nowhere. */
  const rangeOf = (node: ts.Node): [number, number] | undefined => {
    if (!isComponent) return [node.getStart(), node.end];
    const range = services.tsNodeToESTreeNodeMap?.get(node)?.range;
    if (!range) return node.parent && rangeOf(node.parent);
    return sourceCode.text.slice(...range) === node.getText() ? range : undefined;
  };
  return { checker, file, isComponent, rangeOf };
}

/**
 * The compiler that made a program. It is in the same folder as the program's lib.*.d.ts files.
 * The name `typescript` may resolve to another one, such as version 7, which the parser cannot use.
 */
function compilerOf(program: ts.Program, filename: string): Compiler {
  const libs = program.getSourceFiles().filter((file) => program.isSourceFileDefaultLibrary(file));
  const beside = libs.map(({ fileName }) => join(dirname(fileName), "typescript.js"));
  const load = createRequire(resolve(filename));
  return load(beside.find(existsSync) ?? "typescript");
}
