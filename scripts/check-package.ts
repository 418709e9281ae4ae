// Installs the tarball, and the last commit by git URL, in empty folders and uses them there.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { install, pack } from "./lib/tarball.js";
import { entryPoints, root, run, scratchFolder } from "./lib/workspace.js";

const folder = scratchFolder("collections-abc-package", tmpdir());
const tarball = pack(folder);

run("npx", ["publint", "run", "--strict", tarball]);
// The package is ESM only. `require` loads it all the same, which is tried for real below.
run("npx", ["attw", "--profile", "esm-only", tarball]);
console.log("publint and arethetypeswrong pass");

const sources = { tarball, "git URL": `git+${pathToFileURL(root)}` };
for (const [label, source] of Object.entries(sources)) {
  const cwd = install(join(folder, label), [source]);
  const installed = readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed, ["collections-abc"], "the package has no dependency");

  for (const [type, load] of [
    ["module", "await import"],
    ["commonjs", "require"],
  ]) {
    const program = `
      ${entryPoints.map(({ name }) => `${load}("${name}");`).join("")}
      const { flattenToArray, isCollection } = ${load}("collections-abc");
      console.log(JSON.stringify([flattenToArray(["ab", [[1]]]), isCollection("ab")]));`;
    const printed = run(process.execPath, [`--input-type=${type}`, "-e", program], { cwd });
    assert.deepEqual(JSON.parse(printed), [["ab", 1], false]);
  }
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
