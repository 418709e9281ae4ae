import { flatten, flattenToArray } from "collections-abc";
import fc from "fast-check";
import { expect, test } from "vitest";

/** One container in the next, with leaves around each. The innermost may hold one of the others. */
function chain(levels, backTo) {
  const containers = levels.map(({ isSet }) => (isSet ? new Set() : []));
  for (const [level, { before, after }] of levels.entries()) {
    const container = containers[level];
    const inner = containers[level + 1] ?? containers[backTo] ?? "end";
    for (const item of [...before, inner, ...after]) container.add?.(item) ?? container.push(item);
  }
  return containers[0];
}

function outcome(read) {
  try {
    return read();
  } catch ({ name, message, path }) {
    return { name, message, path };
  }
}

test("it gives what flatten gives, or throws what it throws, at any depth of plain arrays", () => {
  const beside = fc.array(
    fc.oneof(fc.nat(), fc.constantFrom([], [1, [2]], Uint8Array.of(3), new Set([[4]]))),
    { maxLength: 2 },
  );
  const level = fc.record({ isSet: fc.nat(15).map((n) => n === 7), before: beside, after: beside });
  const limit = (min) =>
    fc.option(
      fc.integer({ min, max: 50 }).map((n) => n / 2),
      { nil: undefined, freq: 2 },
    );
  const kinds = new Set();
  fc.assert(
    fc.property(
      fc.array(level, { minLength: 1, maxLength: 25, size: "max" }),
      fc.nat(40),
      fc.record({ depth: limit(0), maxDepth: limit(2) }),
      (levels, backTo, options) => {
        const root = chain(levels, backTo);
        const lazily = outcome(() => [...flatten(root, options)]);
        expect(outcome(() => flattenToArray(root, options))).toStrictEqual(lazily);
        kinds.add(lazily.name ?? "leaves");
      },
    ),
    { numRuns: 1000 },
  );
  expect(kinds).toEqual(new Set(["leaves", "CycleError", "RangeError"]));
});
