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

const { platform, arch } = process;
const needs = (...names) => Object.fromEntries(names.map((name) => [name, "*"]));

const lock = JSON.stringify({
  packages: {
    "": { dependencies: needs("app"), devDependencies: needs("tool", "old-lib") },
    "node_modules/app": { version: "1.0.0", dependencies: needs("@scope/lib", "cycle") },
    "node_modules/app/node_modules/@scope/lib": { version: "2.0.0", dependencies: needs("shared") },
    "node_modules/cycle": { version: "1.0.0", dependencies: needs("app") },
    "node_modules/tool": {
      version: "1.0.0",
      peerDependencies: needs("@scope/lib", "cycle"),
      peerDependenciesMeta: { cycle: { optional: true } },
    },
    "node_modules/@scope/lib": { version: "10.0.0", dependencies: needs("shared") },
    "node_modules/old-lib": { name: "@scope/lib", version: "1.0.0" },
    "node_modules/shared": { version: "1.0.0" },
  },
});

test.each([
  ["UTF-8", lock],
  ["UTF-16 with a byte-order mark", Buffer.from(`\ufeff${lock}`, "utf16le")],
])("ranks versions and direct dependencies, from a lock file in %s", (_, contents) => {
  expect(start(contents).stdout).toBe(`Packages installed on ${platform} ${arch}: 7

Packages in several versions: 1
     3  @scope/lib (1.0.0, 2.0.0, 10.0.0)

Direct dependencies, by how many packages each brings in: 3
     4  app (removing it saves 3)
     3  tool (removing it saves 2)
     1  old-lib (removing it saves 1)
`);
});

test("counts only the packages that run on this platform", () => {
  const fields = {
    listed: { os: [platform], cpu: arch },
    open: { os: "any", cpu: ["!other"] },
    longer: { cpu: `${arch}-other` },
    alpine: { libc: ["musl"] },
    excluded: { os: [`!${platform}`] },
  };
  const packages = { "": { optionalDependencies: needs(...Object.keys(fields), "absent") } };
  for (const [name, entry] of Object.entries(fields)) packages[`node_modules/${name}`] = entry;
  const { stdout } = start(JSON.stringify({ packages }));
  expect(stdout.match(/\w+(?= \(removing)/g)).toEqual(["listed", "open"]);
});

test("a workspace's dependencies are direct, and the workspace itself is not a download", () => {
  const packages = {
    "": { dependencies: needs("web") },
    "apps/web": { dependencies: needs("near", "far") },
    "apps/web/node_modules/near": {},
    "node_modules/far": {},
    "node_modules/web": { link: true, resolved: "apps/web" },
  };
  const { stdout } = start(JSON.stringify({ packages }));
  expect(stdout.match(/\S+(?= \(removing)/g)).toEqual(["apps/web/node_modules/near", "far"]);
});

test.each([
  [undefined, "does not exist"],
  ['{\n"packages":\n}', "is not valid JSON"],
  ["null", 'has no "packages" object'],
  ['{ "packages": { "": {}, "a": null } }', 'packages["a"] is not an object'],
  ['{ "packages": { "": { "dependencies": "abc" } } }', "dependencies is not an object"],
  ['{ "packages": { "": { "os": 1 } } }', "os is not a string"],
  ['{ "packages": {} }', "no entry for the project itself"],
])("gives a one-line error for %j", (contents, message) => {
  const { status, stdout, stderr } = start(contents);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(message);
});
