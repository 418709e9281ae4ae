import { dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import { displayPath } from "../../finding.js";
import { append } from "../../multimap.js";
import type { Selection } from "../arguments.js";
import { CheckError } from "../check-error.js";
import { counted, firstOf } from "../report/wording.js";
import { type Config, configIn, namedConfig, nearestConfig, readConfigs } from "./configs.js";
import { isWithin } from "./paths.js";
import { componentsOf, namedSources, type Source } from "./sources.js";
import { workspacePackages } from "./workspaces.js";

/** One program to load, and which of its files to check. */
export interface Target extends Pick<Config, "fileNames" | "options" | "projectReferences"> {
  readonly name: string;
  includes(file: ts.SourceFile, program: ts.Program): boolean;
}

const WITHOUT_CONFIG: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
};

type Warn = (text: string) => void;

/**
 * Works out which programs a selection needs.
 *
 * @throws {CheckError} if a config is missing or malformed, or no path can be checked.
 */
export function planTargets({ projects, paths }: Selection, cwd: string, warn: Warn): Target[] {
  const named = projects.map((project) => namedConfig(project, cwd));
  if (paths.length === 0) {
    const configs = readConfigs(named.length > 0 ? named : defaultConfigs(cwd, warn), cwd, warn);
    warnOfComponents(configs.flatMap(componentsOf), cwd, warn);
    return wholeProjects(configs, cwd);
  }

  const { sources, components } = namedSources(paths, cwd, warn);
  warnOfComponents(components, cwd, warn);
  if (named.length > 0) return chosenFiles(sources, readConfigs(named, cwd, warn), cwd);

  const sourcesByConfig = new Map<string | undefined, Source[]>();
  for (const source of sources)
    append(sourcesByConfig, nearestConfig(dirname(source.path)), source);
  return [...sourcesByConfig].flatMap(([root, group]) =>
    chosenFiles(group, readConfigs(root ? [root] : [], cwd, warn), cwd),
  );
}

/** The nearest config, or else those of the workspace's packages. */
function defaultConfigs(cwd: string, warn: Warn): string[] {
  const nearest = nearestConfig(cwd);
  if (nearest) return [nearest];

  const packages = workspacePackages(cwd);
  const configs = packages.flatMap((folder) => configIn(folder) ?? []);
  if (configs.length === 0) {
    throw new CheckError(
      "There is no tsconfig.json in this folder or above it. Name one with -p, or name the files to check.",
    );
  }
  const bare = packages
    .filter((folder) => !configIn(folder))
    .map((folder) => displayPath(folder, cwd) || ".");
  if (bare.length > 0) {
    warn(`Skipped ${counted(bare.length, "package")} with no tsconfig.json: ${firstOf(bare)}.`);
  }
  return configs;
}

function warnOfComponents(paths: readonly string[], cwd: string, warn: Warn): void {
  const names = [...new Set(paths)].map((path) => displayPath(path, cwd));
  if (names.length === 0) return;
  warn(
    `Skipped ${counted(names.length, "component file")}, which the command cannot read: ${firstOf(names)}.`,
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
function chosenFiles(sources: readonly Source[], configs: Config[], cwd: string): Target[] {
  const chosen = new Set(sources.map(({ path }) => path));
  const listedBy = (config: Config) =>
    config.fileNames.map((name) => resolve(name)).filter((path) => chosen.has(path));
  const listed = new Set(configs.flatMap(listedBy));
  const only = (paths: ReadonlySet<string>) => (file: ts.SourceFile) =>
    isCode(file) && paths.has(resolve(file.fileName));

  const targets: Target[] = [];
  const unclaimed = new Set(listed);
  // What no project lists is still checked where a listed file imports it.
  const unlisted = [...chosen].filter((path) => !listed.has(path));
  for (const config of configs) {
    const own = listedBy(config).filter((path) => unclaimed.delete(path));
    const includes = only(new Set([...own, ...unlisted]));
    if (own.length > 0) targets.push({ ...config, name: displayPath(config.path, cwd), includes });
  }

  const root = configs.at(-1);
  const extras = unlistedFiles(sources, listed, root);
  if (extras.size > 0) {
    targets.push({
      name: "the named files",
      fileNames: [...(root?.fileNames ?? []), ...extras],
      options: { ...(root?.options ?? WITHOUT_CONFIG), allowJs: true },
      projectReferences: root?.projectReferences ?? [],
      includes: only(extras),
    });
  }
  return targets;
}

/**
 * The files that no project lists, and that should still be checked. If a named folder holds a
 * project, its build output is left out.
 */
function unlistedFiles(
  sources: readonly Source[],
  listed: ReadonlySet<string>,
  root: Config | undefined,
): Set<string> {
  const sourceFolders = new Set([...listed].map((path) => dirname(path)));
  const covered = new Set(
    sources.filter(({ path }) => listed.has(path)).map(({ folder }) => folder),
  );
  const isWanted = ({ path, folder }: Source) => {
    if (folder === undefined || !root || !covered.has(folder)) return true;
    return !isWithin(root.path, folder) && sourceFolders.has(dirname(path));
  };
  return new Set(
    sources
      .filter((source) => !listed.has(source.path) && isWanted(source))
      .map(({ path }) => path),
  );
}

function isCode(file: ts.SourceFile): boolean {
  return !file.isDeclarationFile && !file.fileName.endsWith(".json");
}
