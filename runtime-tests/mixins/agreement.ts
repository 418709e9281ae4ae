import fc from "fast-check";
import { expect } from "vitest";

/** Few enough to collide often, and each awkward. */
export const value = fc.constantFrom(0, -0, 1, "1", Number.NaN, undefined, null, "");
export const values = fc.array(value, { maxLength: 6 });

/** Stands for the collection itself, as its own argument. */
export const SELF = Symbol("itself");

function outcome(call) {
  try {
    return { returned: call() };
  } catch (error) {
    return { threw: error.name };
  }
}

/** A model's way to expect an error of a kind. */
export function fail(name) {
  throw Object.assign(new Error(), { name });
}

/**
 * Runs random calls on a subject and on a built-in, and compares each result and the contents. An
 * operation is `[arbitrary arguments, model]`; with no model, the built-in's own method is called.
 */
export function agrees({ initial, subject, builtIn, operations }) {
  const call = fc.oneof(
    ...Object.entries(operations).map(([name, [args]]) => fc.tuple(fc.constant(name), args)),
  );
  const property = fc.property(
    initial,
    fc.array(call, { maxLength: 30, size: "max" }),
    (start, calls) => {
      const [ours, theirs] = [subject(start), builtIn(start)];
      for (const [name, args] of calls) {
        const run = (target, method) =>
          outcome(() => {
            const result = method(target, ...args.map((arg) => (arg === SELF ? target : arg)));
            if (result === target) return SELF;
            return typeof result === "object" && result?.[Symbol.iterator] ? [...result] : result;
          });
        const own = (target, ...given) => target[name](...given);
        expect(run(ours, own), name).toStrictEqual(run(theirs, operations[name][1] ?? own));
        expect([...ours], name).toStrictEqual([...theirs]);
      }
    },
  );
  fc.assert(property, { numRuns: 400 });
}
