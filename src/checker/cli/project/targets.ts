import { dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import { append } from "../../multimap.js";
import type { Selection } from "../arguments.js";
import { CheckError } from "../check-error.js";
import { type Config, namedConfig, nearestConfig, readConfigs } from "./configs.js";
import { absolutePath, displayPath } from "./paths.js";

/** One program to load, and which of its files to check. */
export interface Target extends Pick<Config, "fileNames" | "options" | "projectReferences"> {
  readonly name: string;
  includes(file: ts.SourceFile, program: ts.Program): boolean;
}

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

const WITHOUT_CONFIG: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
};

/**
 * Works out which programs a selection needs.
 *
 * @throws {CheckError} if a path or a config is missing or malformed.
 */
export function planTargets(
  { project, paths }: Selection,
  cwd: string,
  warn: (text: string) => void,
): Target[] {
  const named = project === undefined ? undefined : namedConfig(project, cwd);

  if (paths.length === 0) {
    const root = named ?? nearestConfig(cwd);
    if (root) return wholeProjects(readConfigs(root, cwd, warn), cwd);
    throw new CheckError(
      "There is no tsconfig.json in this folder or above it. Name one with -p, or name the files to check.",
    );
  }

  const filesByConfig = new Map<string | undefined, string[]>();
  for (const file of paths.flatMap((path) => sourceFilesAt(path, cwd))) {
    append(filesByConfig, named ?? nearestConfig(dirname(file)), file);
  }
  return [...filesByConfig].flatMap(([root, files]) =>
    chosenFiles(files, root ? readConfigs(root, cwd, warn) : [], cwd),
  );
}

function wholeProjects(configs: readonly Config[], cwd: string): Target[] {
  return configs
    .filter((config) => config.fileNames.length > 0)
    .map((config) => ({
      ...config,
      name: displayPath(config.path, cwd),
      includes: (file, program) => isCode(file) && !program.isSourceFileFromExternalLibrary(file),
    }));
}

/** Checks each file in the project that lists it, and the rest with the root config's options. */
function chosenFiles(files: readonly string[], configs: Config[], cwd: string): Target[] {
  const targets: Target[] = [];
  const unlisted = new Set(files);
  const only = (chosen: Iterable<string>) => {
    const paths = new Set(chosen);
    return (file: ts.SourceFile) => isCode(file) && paths.has(resolve(file.fileName));
  };

  for (const config of configs) {
    const listed = config.fileNames.map((name) => resolve(name)).filter((p) => unlisted.delete(p));
    if (listed.length === 0) continue;
    targets.push({ ...config, name: displayPath(config.path, cwd), includes: only(listed) });
  }
  if (unlisted.size > 0) {
    const root = configs.at(-1);
    targets.push({
      name: "the named files",
      fileNames: [...(root?.fileNames ?? []), ...unlisted],
      options: { ...(root?.options ?? WITHOUT_CONFIG), allowJs: true },
      projectReferences: root?.projectReferences ?? [],
      includes: only(unlisted),
    });
  }
  return targets;
}

function sourceFilesAt(typed: string, cwd: string): string[] {
  const path = absolutePath(typed, cwd);
  if (ts.sys.directoryExists(path)) {
    // As in a tsconfig.json, the pattern passes over node_modules and hidden folders.
    return ts.sys.readDirectory(path, EXTENSIONS, undefined, ["**/*"]).map((file) => resolve(file));
  }
  if (!ts.sys.fileExists(path)) throw new CheckError(`${typed} does not exist.`);
  if (EXTENSIONS.some((extension) => path.endsWith(extension))) return [path];
  const hint = path.endsWith(".json") ? ` To check a project, write -p ${typed}.` : "";
  throw new CheckError(`${typed} is not a TypeScript or JavaScript file.${hint}`);
}

function isCode(file: ts.SourceFile): boolean {
  return !file.isDeclarationFile && !file.fileName.endsWith(".json");
}
