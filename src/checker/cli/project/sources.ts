import { dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import { CheckError } from "../check-error.js";
import { counted, firstOf } from "../report/wording.js";
import type { Config } from "./configs.js";
import { absolutePath } from "./paths.js";

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

// These hold scripts that only their frameworks' own tools can give types to.
const COMPONENTS = [".vue", ".svelte", ".astro"];

/** A file to check. */
export interface Source {
  readonly path: string;
  /** The folder that was named, unless the file itself was. */
  readonly folder: string | undefined;
}

/**
 * The source files that were named or are in the folders named, and the components among those.
 * Any other path is skipped with a warning, as a list of changed files needs.
 *
 * @throws {CheckError} if that leaves no path.
 */
export function namedSources(paths: readonly string[], cwd: string, warn: (text: string) => void) {
  const sources: Source[] = [];
  const components: string[] = [];
  const skipped: { typed: string; cause: string }[] = [];
  for (const typed of paths) {
    const path = absolutePath(typed, cwd);
    if (ts.sys.directoryExists(path)) {
      for (const file of filesIn(path, EXTENSIONS)) sources.push({ path: file, folder: path });
      components.push(...filesIn(path, COMPONENTS));
    } else if (!ts.sys.fileExists(path)) {
      skipped.push({ typed, cause: "does not exist" });
    } else if (EXTENSIONS.some((extension) => path.endsWith(extension))) {
      sources.push({ path, folder: undefined });
    } else {
      skipped.push({ typed, cause: "is not a TypeScript or JavaScript file" });
    }
  }

  const [first] = skipped;
  if (first && skipped.length === paths.length) {
    const isConfig =
      first.typed.endsWith(".json") && ts.sys.fileExists(absolutePath(first.typed, cwd));
    const hint = isConfig ? ` To check a project, write -p ${first.typed}.` : "";
    throw new CheckError(`${first.typed} ${first.cause}.${hint}`);
  }
  if (first) {
    const reasons = skipped.map(({ typed, cause }) => `${typed} ${cause}`);
    warn(`Skipped ${counted(reasons.length, "path")}: ${firstOf(reasons)}.`);
  }
  return { sources, components };
}

/** The Vue, Svelte and Astro files in the folders that a config includes. */
export function componentsOf({ path, wildcardDirectories = {}, raw }: Config): string[] {
  const patterns = Object.entries(wildcardDirectories).map(([folder, flags]) =>
    flags === ts.WatchDirectoryFlags.Recursive ? `${folder}/**/*` : `${folder}/*`,
  );
  return patterns.length > 0 ? filesIn(dirname(path), COMPONENTS, patterns, raw?.exclude) : [];
}

/** As in a tsconfig.json, a pattern skips node_modules and hidden folders. */
function filesIn(folder: string, extensions: string[], include = ["**/*"], exclude?: string[]) {
  return ts.sys.readDirectory(folder, extensions, exclude, include).map((file) => resolve(file));
}
