// Runs the tarball under the hosts that cannot be installed beside our own tools: vitest 3 and Bun.
// Each calls a collection's printer with other arguments than Node does.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { install, pack } from "./lib/tarball.js";
import { run, scratchFolder } from "./lib/workspace.js";

const folder = scratchFolder("collections-abc-hosts", tmpdir());
const cwd = install(join(folder, "app"), [pack(folder), "vitest@3", "bun@1"]);
const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, DO_NOT_TRACK: "1" };
const tool = (name: string) => join(cwd, "node_modules/.bin", name);

writeFileSync(
  join(cwd, "deques.test.js"),
  `import { Deque } from "collections-abc";
  import { expect, test } from "vitest";
  test("deques differ", () => expect(new Deque([1, 2])).toEqual(new Deque([1, 3])));`,
);
const failed = spawnSync(tool("vitest"), ["run", "--reporter=default"], {
  cwd,
  env,
  encoding: "utf8",
});
assert.ifError(failed.error);
const report = failed.stdout + failed.stderr;
assert.match(report, /AssertionError: expected Deque\(2\) \[ 1, 2 ] to deeply equal/);
assert.match(report, /^ +1,\n- +3,\n\+ +2,$/m);
console.log("Under vitest 3, a failed toEqual of deques gives a diff");

writeFileSync(
  join(cwd, "print.js"),
  `import { range } from "collections-abc/itertools";
  console.log(range(1e6));`,
);
const printed = run(tool("bun"), ["run", "print.js"], { cwd, env });
assert.ok(printed.length < 1000, `Bun printed ${printed.length} characters of range(1e6)`);
assert.match(printed, /^Range\(1000000\) \[\s+0, 1, 2,.* 99,\s+\.\.\. 999900 more items\s+]$/ms);
console.log(`Bun prints range(1e6) cut short, in ${printed.length} characters`);
