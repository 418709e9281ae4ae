import { members } from "../../protocols/support/members.js";
import { EndlessIteration } from "./bounded.js";
import type { Expectation, Outcome } from "./expectations.js";
import { show } from "./show.js";

/** Source code for a report. Most calls succeed, so it is written only on a failure. */
export type Code = () => string;

/** A call did not do what it should. Thrown to end a run of calls, and never seen by a user. */
export class Mismatch {
  readonly expected: string;
  readonly actual: string;
  /** Where two long lists differ, which is hard to see when they are printed. */
  readonly difference: string | undefined;

  constructor(
    /** Every call that was made. The last is the one at fault. */
    readonly calls: readonly string[],
    expectation: Expectation,
    readonly outcome: Outcome,
  ) {
    this.expected = expectation.describe();
    this.difference = expectation.explain?.(members(outcome).value);
    this.actual = "value" in outcome ? show(outcome.value) : describeError(outcome.error);
  }
}

/** Makes calls on a user's code, checks each, and remembers them for the report. */
export class Transcript {
  private readonly calls: Code[] = [];

  /**
   * Runs `action`, which does what `code` says, and returns its result.
   *
   * @throws {Mismatch} unless it does as `expected`.
   */
  check<T>(code: Code, action: () => T, expected: Expectation): T {
    this.calls.push(code);
    let outcome: Outcome;
    try {
      outcome = { value: action() };
    } catch (error) {
      outcome = { error };
    }
    if (!expected.accepts(outcome)) {
      const calls = this.calls.map((call) => call());
      throw new Mismatch(calls, expected, outcome);
    }
    // A caller that expects an error does not use the result.
    return members(outcome).value as T;
  }
}

/** The `Mismatch` that `run` ends in, if any. */
export function mismatchOf(run: () => void): Mismatch | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof Mismatch) return error;
    throw error;
  }
}

function describeError(error: unknown): string {
  if (error instanceof EndlessIteration) return error.message;
  const { name, message } = members(error);
  return `throws ${typeof message === "string" ? `${name}: ${message}` : show(error)}`;
}
