import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import { CheckError } from "../check-error.js";
import { readManifest } from "./manifest.js";
import { foldersUpFrom, isWithin } from "./paths.js";

/**
 * The folders, in or under `folder`, of the packages of an npm, Yarn or pnpm workspace.
 *
 * @throws {CheckError} if a package.json that could list them is malformed.
 */
export function workspacePackages(folder: string): string[] {
  const root = foldersUpFrom(folder).find((candidate) => patternsOf(candidate).length > 0);
  if (root === undefined) return [];
  const patterns = patternsOf(root);
  const manifests = (globs: string[]) => globs.map((glob) => `${glob}/package.json`);
  const wanted = manifests(patterns.filter((glob) => !glob.startsWith("!")));
  const unwanted = manifests(
    patterns.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)),
  );
  return ts.sys
    .readDirectory(root, [".json"], unwanted, wanted)
    .map((manifest) => dirname(resolve(manifest)))
    .filter((found) => isWithin(found, folder));
}

function patternsOf(folder: string): readonly string[] {
  const yaml = ts.sys.readFile(join(folder, "pnpm-workspace.yaml"));
  if (yaml !== undefined) return pnpmPatterns(yaml);
  const path = join(folder, "package.json");
  if (ts.sys.fileExists(path) && ts.readConfigFile(path, ts.sys.readFile).error)
    throw new CheckError(`${path} is not valid JSON, so its workspaces are unknown.`);
  const { workspaces = [] } = readManifest(path);
  const patterns = Array.isArray(workspaces) ? workspaces : Object(workspaces).packages;
  return Array.isArray(patterns) ? patterns.map(String) : [];
}

/** The strings under `packages:`, as a block or in brackets. No more of YAML is needed. */
function pnpmPatterns(yaml: string): string[] {
  const text = yaml.replace(/\r\n?/g, "\n").replace(/(^|\s)#.*/g, "");
  const list = /^packages:(.*(?:\n[ \t\]-].*|\n$)*)/m.exec(text)?.[1] ?? "";
  return list
    .split(/[\n,[\]]/)
    .map((item) => item.trim().replace(/^-\s+/, ""))
    .map((item) => item.replace(/^(["'])(.*)\1$/, "$2"))
    .filter(Boolean);
}
