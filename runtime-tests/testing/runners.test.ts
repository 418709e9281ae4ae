import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { setLaws } from "collections-abc/testing";
import { describe, expect, test } from "vitest";

test("node:test reports passes, a skip and a failure", () => {
  const file = fileURLToPath(new URL("node-test.fixture.ts", import.meta.url));
  const args = ["--import", "tsx", "--test-reporter=tap", file];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(stdout).toMatch(/^ok 1 - reiterable\.items$/m);
  expect(stdout).toMatch(/^ok \d+ - set\.keys \(skipped\) # SKIP/m);
  expect(stdout.match(/^not ok .*/gm)).toEqual([expect.stringContaining("collection.toJSON")]);
  expect(stdout).toContain("subject.toJSON();");
  expect(status).toBe(1);
});

describe("vitest", () => {
  const laws = setLaws({ create: (items) => new Set(items), values: [1, 2], skip: ["set.keys"] });
  // With a fixture, vitest reads the parameters of each test function.
  const extended = test.extend({ unused: 1 });
  for (const law of laws) extended(law.name, law.run);

  test("counts a skipped law as skipped", ({ task }) => {
    const skipped = task.suite.tasks.filter(({ result }) => result?.state === "skip");
    expect(skipped.map(({ name }) => name)).toEqual(["set.keys (skipped)"]);
  });
});
