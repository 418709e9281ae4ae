import { tuple } from "collections-abc";
import { describe, test } from "vitest";

/** Few enough to collide often, and each awkward. */
export const AWKWARD = [0, -0, 1, "1", Number.NaN, undefined, null, ""];

/** No two are equal, and as text they would sort in another order. */
export const TUPLES = [tuple(9, 1), tuple(10, 1), tuple(1, 9), tuple(1)];
export const DATES = [9, 10, -1, 0].map((time) => new Date(time));

/** Makes a test of each law. */
export function obeys(title, laws) {
  describe(title, () => {
    for (const law of laws) test(law.name, law.run);
  });
}

/** The message that `law` fails with; `undefined` if it passes. */
export function verdict(law) {
  try {
    law.run();
  } catch (error) {
    return error.message;
  }
}

/** The message that the law called `name` fails with; `undefined` if it passes. */
export function failure(laws, name) {
  return verdict({ run: laws.find((law) => law.name === name).run });
}

/** The names of the laws that fail. */
export function broken(laws) {
  return laws.filter(verdict).map((law) => law.name);
}

/** The lines of code, and the expected and actual results, in a failure's message. */
export function evidence(message) {
  return message
    .split("\n")
    .filter((line) => line.startsWith("  "))
    .map((line) => line.trim());
}
