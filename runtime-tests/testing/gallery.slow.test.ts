import { expect, test } from "vitest";
import { faults, sound } from "./gallery.js";
import { broken, failure } from "./harness.js";

test.each([...sound])("%o breaks no law until a fault is put in", (Base, suite) => {
  expect(broken(suite((start) => new Base(start)))).toEqual([]);
});

test.each(faults)("%s: %s fails", (_, name, laws) => {
  expect(failure(laws(), name)).toMatch(
    new RegExp(
      `^${name}: .+\\.\\n\\n( {2}(.+[;}]|// … \\d+ more lines)\\n)+\\n {2}expected: .+\\n {2}actual: .+`,
    ),
  );
});
