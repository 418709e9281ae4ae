import { ts } from "ts-morph";
import { Checker } from "../checker.js";
import { type CheckResult, displayPath, type Finding, locate } from "../finding.js";
import { isEnabled, RULE_NAMES } from "../kinds.js";
import type { Selection } from "./arguments.js";
import { CheckError } from "./check-error.js";
import { applyIgnoreComments } from "./ignore-comments.js";
import { unresolvedImports } from "./project/imports.js";
import { createProgram, syntaxWarning } from "./project/program.js";
import { planTargets } from "./project/targets.js";
import { counted, firstOf } from "./report/wording.js";

/** Receives the progress and the warnings of a run. */
export interface Observer {
  progress(text: string): void;
  warn(text: string): void;
}

/**
 * Runs all the rules on the selected files, each file once.
 *
 * @throws {CheckError} if the project cannot be read, or holds no file to check.
 */
export function check(selection: Selection, cwd: string, observer: Observer): CheckResult {
  const findings: Finding[] = [];
  const checked = new Set<string>();
  const unresolved = new Set<string>();

  for (const target of planTargets(selection, cwd, observer.warn)) {
    observer.progress(`Loading ${target.name}`);
    const program = createProgram(target, cwd);
    const checker = new Checker(ts, program);
    const files = program
      .getSourceFiles()
      .filter((file) => target.includes(file, program) && !checked.has(file.fileName));

    for (const [index, file] of files.entries()) {
      const path = displayPath(file.fileName, cwd);
      observer.progress(`Checking ${index + 1}/${files.length} ${path}`);
      const warning = syntaxWarning(file, program, cwd);
      if (warning) observer.warn(warning);
      for (const name of unresolvedImports(file, program)) unresolved.add(name);

      const warnAt = (line: number, text: string) => observer.warn(`${path}:${line}: ${text}`);
      // A comment for a kind that is turned off still counts as used.
      const found = applyIgnoreComments(file, checkFile(file, checker, cwd), warnAt);
      for (const finding of found) if (isEnabled(finding.kind, selection)) findings.push(finding);
      checked.add(file.fileName);
    }
  }

  if (checked.size === 0) {
    const cause =
      selection.paths.length > 0
        ? `there is no source file in ${selection.paths.join(", ")}`
        : `the project's "files", "include" and "references" match no source file`;
    throw new CheckError(`Nothing to check: ${cause}. Declaration files do not count.`);
  }
  if (unresolved.size > 0) {
    observer.warn(
      `Found no types for ${counted(unresolved.size, "import")}: ${firstOf([...unresolved])}. What comes from there is not checked. Are the dependencies installed?`,
    );
  }
  return { findings: findings.sort(byPosition), fileCount: checked.size };
}

function checkFile(file: ts.SourceFile, checker: Checker, cwd: string): Finding[] {
  try {
    return RULE_NAMES.flatMap((rule) => checker.check(file, rule)).map((found) =>
      locate(found, cwd),
    );
  } catch (cause) {
    throw new Error(`Could not check ${displayPath(file.fileName, cwd)}`, { cause });
  }
}

function byPosition({ at: a }: Finding, { at: b }: Finding): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
