import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install } from "./tarball.js";
import { entryPoints, run } from "./workspace.js";

/** Fails unless Yarn 1 builds the package when it installs it from `gitUrl`. */
export function checkYarn(folder: string, gitUrl: string): void {
  const yarn = join(install(join(folder, "tool"), ["yarn@1"]), "node_modules/yarn/bin/yarn.js");
  const cwd = join(folder, "project");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "private": true }');
  // Yarn has a registry of its own, unless it is told to use npm's.
  const env = { ...process.env, YARN_REGISTRY: run("npm", ["config", "get", "registry"]).trim() };
  const flags = ["--non-interactive", "--cache-folder", join(folder, "cache")];
  run(process.execPath, [yarn, "add", ...flags, gitUrl], { cwd, env });

  const program = `
    ${entryPoints.map(({ name }) => `require("${name}");`).join("")}
    new (require("collections-abc").Counter)({ a: 2 }).total();`;
  assert.equal(run(process.execPath, ["-p", program], { cwd }), "2\n");
  console.log("Yarn 1 installs the git URL, and builds it");
}
