import { EndlessIteration } from "./bounded.js";
import { fold } from "./fold.js";
import type { Mismatch } from "./transcript.js";

/** A law's stable name, and the law in a sentence. */
export interface Statement {
  readonly name: string;
  readonly description: string;
}

/** The error that a user reads when `law` fails. `notes` come last, a line each. */
export function report(law: Statement, mismatch: Mismatch, notes: readonly string[] = []): Error {
  const { calls, expected, actual, difference, outcome } = mismatch;
  const lookAlike =
    "The two print the same, but they are different objects and have no equals method.";
  const hint = expected.replace(/ in any order$/, "") === actual ? lookAlike : difference;
  const paragraphs = [
    [`${law.name}: ${law.description}`],
    // The call at fault is never hidden in a loop.
    [...fold(calls.slice(0, -1)), ...fold(calls.slice(-1))].map((line) => `  ${line}`),
    [`  expected: ${expected}`, `  actual:   ${actual}`],
    hint === undefined ? notes : [hint, ...notes],
  ];
  const message = paragraphs.map((lines) => lines.join("\n")).join("\n\n");
  const threw = "error" in outcome && !(outcome.error instanceof EndlessIteration);
  return new Error(message.trimEnd(), threw ? { cause: outcome.error } : {});
}
