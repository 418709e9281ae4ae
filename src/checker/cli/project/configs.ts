import { join, resolve } from "node:path";
import { ts } from "ts-morph";
import { displayPath } from "../../finding.js";
import { CheckError } from "../check-error.js";
import { withOwnDefaults } from "./defaults.js";
import { absolutePath, foldersUpFrom } from "./paths.js";

/** A tsconfig.json, with `extends` followed and its patterns expanded. */
export interface Config extends ts.ParsedCommandLine {
  readonly path: string;
}

// An empty project is judged later, once it is known whether the whole run is empty.
const NO_INPUTS = new Set([18002, 18003]);
// An option or a value that this compiler lacks, but the project's own may well have.
const UNKNOWN_SETTING = new Set([5023, 5025, 6046]);

/** The path of the tsconfig.json or jsconfig.json in `folder`, or else nearest above it. */
export function nearestConfig(folder: string): string | undefined {
  const nearest = foldersUpFrom(folder).find(configIn);
  return nearest && configIn(nearest);
}

/**
 * The path of the config that `--project` names, by itself or by its folder.
 *
 * @throws {CheckError} if there is none.
 */
export function namedConfig(project: string, cwd: string): string {
  const path = absolutePath(project, cwd);
  const found = ts.sys.fileExists(path) ? path : configIn(path);
  if (found) return found;
  throw new CheckError(
    ts.sys.directoryExists(path)
      ? `There is no tsconfig.json in ${project}.`
      : `The project ${project} does not exist.`,
  );
}

/**
 * Reads configs and all that they reference, each once, and each before those that depend on it.
 *
 * @throws {CheckError} if one is missing or malformed.
 */
export function readConfigs(
  roots: readonly string[],
  cwd: string,
  warn: (text: string) => void,
): Config[] {
  const configs: Config[] = [];
  const seen = new Set<string>();
  const visit = (path: string) => {
    if (seen.has(path)) return;
    seen.add(path);
    const config = readConfig(path, cwd, warn);
    for (const reference of config.projectReferences ?? []) {
      const referenced = resolve(ts.resolveProjectReferencePath(reference));
      if (!ts.sys.fileExists(referenced)) {
        const [from, to] = [displayPath(path, cwd), displayPath(referenced, cwd)];
        throw new CheckError(`${from} references ${to}, which does not exist.`);
      }
      visit(referenced);
    }
    configs.push(config);
  };
  for (const root of roots) visit(root);
  return configs;
}

/** A compiler's message, after the place that it is about. */
export function describeDiagnostic(diagnostic: ts.Diagnostic, path: string, cwd: string): string {
  const { file, start = 0, messageText } = diagnostic;
  const position = file?.getLineAndCharacterOfPosition(start);
  const suffix = position ? `:${position.line + 1}:${position.character + 1}` : "";
  const message = ts.flattenDiagnosticMessageText(messageText, " ");
  return `${displayPath(file?.fileName ?? path, cwd)}${suffix}: ${message}`;
}

/** The path of the tsconfig.json or jsconfig.json in `folder`. */
export function configIn(folder: string): string | undefined {
  return [join(folder, "tsconfig.json"), join(folder, "jsconfig.json")].find(ts.sys.fileExists);
}

/**
 * Reads one config.
 *
 * @throws {CheckError} if it is malformed.
 */
export function readConfig(path: string, cwd: string, warn: (text: string) => void): Config {
  const fail = (diagnostic: ts.Diagnostic) => {
    throw new CheckError(describeDiagnostic(diagnostic, path, cwd));
  };
  // It gives `undefined` only after a call to `fail`.
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: fail,
  }) as ts.ParsedCommandLine;

  for (const diagnostic of ts.getConfigFileParsingDiagnostics(config)) {
    if (NO_INPUTS.has(diagnostic.code)) continue;
    if (!UNKNOWN_SETTING.has(diagnostic.code)) fail(diagnostic);
    const [problem] = describeDiagnostic(diagnostic, path, cwd).split(/ must be: .*/);
    warn(`${problem} (not known to TypeScript ${ts.versionMajorMinor}, so left out)`);
    // With a newer `lib` left out, `Iterable` itself could be missing, and all would look clean.
    config.options.lib &&= [...config.options.lib.filter(Boolean), "lib.esnext.d.ts"];
  }
  return { ...config, options: withOwnDefaults(config.options, path), path };
}
