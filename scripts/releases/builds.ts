import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, run, scratchFolder, tsc } from "../lib/workspace.js";
import { userCode } from "./user-code.mjs";

/** The released versions, oldest first. Add each new one here. */
export const RELEASES = { "0.1": "b0f30fe", "0.2": "56188a0" } as const;

export type Version = keyof typeof RELEASES;

/** The names that a program can use: one build's exports, and `user-code.mjs` made on that build. */
export type Build = Readonly<Record<string, unknown>>;

const folder = scratchFolder("releases");

/** Builds a release from git history, which a shallow clone does not have. */
export function buildRelease(version: Version): Promise<Build> {
  const checkout = join(folder, version);
  const archive = `${checkout}.tar`;
  mkdirSync(checkout);
  run("git", ["archive", "-o", archive, RELEASES[version], "src", "package.json", "tsconfig.json"]);
  run("tar", ["-xf", archive, "-C", checkout]);
  return build(checkout, join(checkout, "dist"));
}

/** Builds the working tree, and leaves `dist/` as it is. */
export function buildToday(): Promise<Build> {
  return build(root, join(folder, "today"));
}

async function build(project: string, outDir: string): Promise<Build> {
  tsc("typescript", ["-p", project, "--outDir", outDir, "--noCheck", "--declaration", "false"]);
  const load = (entry: string) => import(pathToFileURL(join(outDir, entry)).href);
  const [library, itertools] = [await load("index.js"), await load("itertools/index.js")];
  // Both entries export a `count`. Programs get the root's.
  return { ...itertools, ...library, ...userCode(library) };
}
