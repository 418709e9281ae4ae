import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./workspace.js";

/** Builds and packs the package into `folder`, and returns the tarball's path. */
export function pack(folder: string): string {
  const printed = run("npm", ["pack", "--silent", "--pack-destination", folder]);
  return join(folder, printed.trim().split("\n").at(-1) ?? "");
}

/** Makes an empty project at `folder` and installs `packages` in it, as a new user would. */
export function install(folder: string, packages: string[]): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", ...packages], { cwd: folder });
  return folder;
}
