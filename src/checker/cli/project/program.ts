import { Project, ts } from "ts-morph";
import { displayPath } from "../../finding.js";
import { memoize } from "../../memoize.js";
import { CheckError } from "../check-error.js";
import { describeDiagnostic, readConfig } from "./configs.js";
import type { Target } from "./targets.js";

// ts-morph keeps the compiler's lib.*.d.ts files in memory, under this name.
const LIB_FOLDER = "/node_modules/typescript/lib";
const libHost = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();

/** Parses a lib file once, however many projects a run has. */
const libFile = memoize((name: string) =>
  ts.createSourceFile(name, libHost.readFile(name) ?? "", {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  }),
);

/**
 * Loads a program with ts-morph's compiler. Its `Project` class is not used, since that neither
 * follows project references nor decodes UTF-16.
 *
 * @throws {CheckError} if a file that the project lists cannot be read.
 */
export function createProgram(target: Target, cwd: string): ts.Program {
  // Up to TypeScript 5, a project with no `types` sees every installed @types package.
  const options = { types: ["*"], ...target.options };
  const program = ts.createProgram({
    rootNames: target.fileNames,
    options,
    projectReferences: target.projectReferences ?? [],
    host: createHost(options, cwd),
  });

  const unread = target.fileNames.find((name) => !program.getSourceFile(name));
  if (unread === undefined) return program;
  const cause = ts.sys.fileExists(unread) ? "cannot be read as source code" : "does not exist";
  throw new CheckError(`${displayPath(unread, cwd)}, in ${target.name}, ${cause}.`);
}

/**
 * Describes the first syntax error in `file`, if it has any.
 *
 * @throws {CheckError} if the cause is its encoding, so that nothing in it can be checked.
 */
export function syntaxWarning(
  file: ts.SourceFile,
  program: ts.Program,
  cwd: string,
): string | undefined {
  const [error] = program.getSyntacticDiagnostics(file);
  if (!error) return undefined;
  if (file.text.includes("\0")) {
    throw new CheckError(
      `${displayPath(file.fileName, cwd)} is neither UTF-8, nor UTF-16 with a byte-order mark. Save it as UTF-8.`,
    );
  }
  return `${describeDiagnostic(error, file.fileName, cwd)} Findings in this file may be missed.`;
}

function createHost(options: ts.CompilerOptions, cwd: string) {
  const disk = ts.createCompilerHost(options);
  return {
    ...disk,
    getCurrentDirectory: () => cwd,
    getDefaultLibLocation: () => LIB_FOLDER,
    getDefaultLibFileName: () => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`,
    getSourceFile: (name, ...rest) =>
      libHost.fileExists(name) ? libFile(name) : disk.getSourceFile(name, ...rest),
    // For a referenced project. The warnings about its config were given during planning.
    getParsedCommandLine: (path) => readConfig(path, cwd, () => {}),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    // As in an editor, a referenced project is read from its source, so it need not be built.
    useSourceOfProjectReferenceRedirect: () => true,
  } satisfies ts.CompilerHost &
    Pick<ts.WatchCompilerHost<never>, "useSourceOfProjectReferenceRedirect">;
}
