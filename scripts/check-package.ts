// Installs the tarball, and the last commit by git URL, in empty folders and uses them there.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { checkBundlers } from "./lib/bundlers.js";
import { checkSetUps } from "./lib/set-ups.js";
import { install, pack } from "./lib/tarball.js";
import { entryPoints, root, run, scratchFolder } from "./lib/workspace.js";
import { checkYarn } from "./lib/yarn.js";

const folder = scratchFolder("collections-abc-package", tmpdir());
const readManifest = () => readFileSync(join(root, "package.json"), "utf8");
const manifest = readManifest();
const tarball = pack(folder);
assert.equal(readManifest(), manifest, "packing leaves package.json as it was");

const linters = { cwd: join(root, "scripts/package-linters") };
run("npx", ["publint", "run", "--strict", tarball], linters);
run("npx", ["attw", tarball], linters);
console.log("publint passes, and arethetypeswrong in every mode");

const sources = { tarball, "git URL": `git+${pathToFileURL(root)}` };
for (const [label, source] of Object.entries(sources)) {
  const cwd = install(join(folder, label), [source]);
  const installed = readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed, ["collections-abc"], "the package has no dependency");

  for (const [flags, load] of [
    [["--input-type=module"], "await import"],
    [["--input-type=commonjs"], "require"],
    [["--input-type=commonjs", "--no-experimental-require-module"], "require"],
  ] as const) {
    const program = `
      ${entryPoints.map(({ name }) => `${load}("${name}");`).join("")}
      const { flattenToArray, isCollection } = ${load}("collections-abc");
      console.log(JSON.stringify([flattenToArray(["ab", [[1]]]), isCollection("ab")]));`;
    const printed = run(process.execPath, [...flags, "-e", program], { cwd });
    assert.deepEqual(JSON.parse(printed), [["ab", 1], false]);
  }
  const both = `import("collections-abc").then(({ Deque }) =>
    console.log(Deque === require("collections-abc").Deque));`;
  const isOneCopy = run(process.execPath, ["--input-type=commonjs", "-e", both], { cwd });
  assert.equal(isOneCopy, "true\n", "import and require load one copy");

  for (const platform of ["node", "browser"] as const) {
    const contents = `
      import { Deque, namedtuple } from "collections-abc";
      const deque = new Deque([new (namedtuple()("Point", ["x"]))(1)]);
      console.log(JSON.stringify(deque), deque);`;
    const outfile = join(cwd, `${platform}.mjs`);
    buildSync({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      format: "esm",
      platform,
      outfile,
    });
    const printed = run(process.execPath, [outfile]);
    assert.match(printed, /^\[\[1]] _?Deque\(1\) \[ Point { x: 1 } ]/, `a bundle for ${platform}`);
  }
  const check = spawnSync("npx", ["--no", "--", "collections-abc", "check"], {
    cwd,
    encoding: "utf8",
  });
  assert.equal(check.status, 2);
  assert.match(check.stderr, /npm install --save-dev ts-morph/);
  console.log(`The ${label} installs, and works through import, require and a bundler`);
}
checkSetUps(folder, tarball);
checkBundlers(join(folder, "bundlers"), tarball);
checkYarn(join(folder, "yarn"), sources["git URL"]);
