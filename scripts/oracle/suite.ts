// What a `*.suite.ts` file in this folder exports, as its default: an array of `Suite`s.
import type { Random } from "./random.js";

/** One operation, written twice. Both must give the same result, or the same kind of error. */
export interface Step {
  /** An expression, or statements, whose result is then `None`. Names last until the trial ends. */
  readonly python: string;
  /** Iterables are compared as lists, `undefined` as `None`, and errors by their names. */
  readonly ours: () => unknown;
  /** Whether this only looks at contents, and so does not count as an operation. */
  readonly observes?: boolean;
}

/** A family of random trials. */
export interface Suite {
  readonly name: string;
  /** Python that is run once first: imports, classes and helpers. */
  readonly prelude: string;
  /** One trial. Each step's `ours` has been run by the time that the next is asked for. */
  trial(random: Random): Iterable<Step>;
}

/** `value` as Python source. An array is a list, and a hashable one a tuple. */
export function literal(value: unknown): string {
  if (value === undefined || value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (!Array.isArray(value)) return JSON.stringify(value);
  const items = value.map((item) => `${literal(item)}, `).join("");
  return "hashCode" in value ? `(${items})` : `[${items}]`;
}

/** A template of Python source, whose values are written as `literal`s. */
export function py(parts: TemplateStringsArray, ...values: unknown[]): string {
  return String.raw({ raw: parts }, ...values.map(literal));
}
