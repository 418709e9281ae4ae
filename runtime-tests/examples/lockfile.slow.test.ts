import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "lock files "));
afterAll(() => rmSync(folder, { recursive: true }));

function start(contents) {
  const path = join(folder, contents === undefined ? "absent.json" : "package-lock.json");
  if (contents !== undefined) writeFileSync(path, contents);
  return spawnSync(process.execPath, ["--import", "tsx", "examples/lockfile.ts", path], {
    encoding: "utf8",
  });
}

const lock = JSON.stringify({
  packages: {
    "": { dependencies: { app: "1" } },
    "node_modules/app": { license: "MIT", dependencies: { "@scope/lib": "1" } },
    "node_modules/@scope/lib": { license: [{ type: "ISC" }], hasInstallScript: true },
    "node_modules/app/node_modules/@scope/lib": {},
  },
});

test.each([
  ["UTF-8", lock],
  ["UTF-16 with a byte-order mark", Buffer.from(`\ufeff${lock}`, "utf16le")],
])("answers its questions about a lock file in %s", (_, contents) => {
  expect(start(contents).stdout.split("\n")).toEqual([
    "Installed: 2 (app, @scope/lib)",
    "Asked for directly: 1 (app)",
    "Brought in by others: 1 (@scope/lib)",
    "Needed by other packages: 1 (@scope/lib)",
    "Run an install script, though not asked for: 1 (@scope/lib)",
    "Licences: 2 (MIT, ISC)",
    "",
  ]);
});

test.each([
  [undefined, "does not exist"],
  ['{\n"packages":\n}', "is not valid JSON"],
  ["null", 'has no "packages" object'],
  ['{ "packages": { "a": null } }', 'packages["a"] is not an object'],
  ['{ "packages": { "": { "dependencies": "abc" } } }', "dependencies is not an object"],
])("gives a one-line error for %j", (contents, message) => {
  const { status, stdout, stderr } = start(contents);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(message);
});
