import { expect, test } from "vitest";
import { ADVICE } from "../../type-tests/itertools/advice.js";

test.each(ADVICE)("the advice $says works", async ({ fails, says, fixed, gives }) => {
  await expect(async () => fails()).rejects.toThrow(says);
  expect(JSON.stringify(await fixed())).toBe(gives);
});
