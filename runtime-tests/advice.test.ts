// Each fix that a run-time message names, beside the mistake that draws it. The fixes are typed, and
// type-tests/advice.test-d.ts has them compiled.
import { expect, test } from "vitest";
import { advice } from "../type-tests/advice.js";

test.each(advice)("$says", ({ mistake, says, fix, gives }) => {
  expect(mistake).toThrow(says);
  expect(JSON.parse(JSON.stringify(fix()))).toEqual(gives);
});
