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

/** The file that ESLint is linting, as the checker needs it. */
export interface TypedFile {
  readonly checker: Checker;
  readonly file: ts.SourceFile;
  /** Whether the compiler saw the whole file, and not just a script cut out of a component. */
  readonly isWhole: boolean;
  /** Where a node lies in the text that ESLint has. */
  rangeOf(node: ts.Node): [number, number];
}

// An edit to any file makes a new program, so nothing that is kept here can go stale.
const checkers = new WeakMap<ts.Program, Checker>();

/**
 * Finds the program and the syntax tree that the parser made for a file.
 *
 * @throws {Error} if it was parsed with no type information.
 */
export function typedFile({ sourceCode, filename }: Rule.RuleContext): TypedFile {
  const services: Services = sourceCode.parserServices ?? {};
  const { program } = services;
  const file = services.esTreeNodeToTSNodeMap?.get(sourceCode.ast)?.getSourceFile();
  if (!program || !file) {
    throw new Error(
      "collections-abc's rules need type information, and this file was parsed without it. " +
        "Use typescript-eslint's parser with `languageOptions: { parserOptions: { projectService: true } }`, " +
        "or turn the rules off for this file.",
    );
  }

  const checker = checkers.get(program) ?? new Checker(compilerOf(program, filename), program);
  checkers.set(program, checker);
  const isWhole = file.text.length === sourceCode.text.length;
  const mapped = (node: ts.Node): [number, number] =>
    services.tsNodeToESTreeNodeMap?.get(node)?.range ??
    (node.parent ? mapped(node.parent) : [0, 0]);
  return {
    checker,
    file,
    isWhole,
    rangeOf: (node) => (isWhole ? [node.getStart(), node.end] : mapped(node)),
  };
}

/**
 * The very compiler that made a program, which lies beside the program's lib.*.d.ts files. The name
 * `typescript` may lead to another, such as a version 7 that the parser cannot use.
 */
function compilerOf(program: ts.Program, filename: string): Compiler {
  const libs = program.getSourceFiles().filter((file) => program.isSourceFileDefaultLibrary(file));
  const beside = libs.map(({ fileName }) => join(dirname(fileName), "typescript.js"));
  const load = createRequire(resolve(filename));
  return load(beside.find(existsSync) ?? "typescript");
}
