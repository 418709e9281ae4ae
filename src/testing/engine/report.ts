import { Endless } from "./bounded.js";
import type { Mismatch } from "./transcript.js";

/** A law's stable name, and the law in a sentence. */
export interface Statement {
  readonly name: string;
  readonly says: string;
}

/** The error that a user reads when `law` fails. `notes` come last, a line each. */
export function report(law: Statement, mismatch: Mismatch, notes: readonly string[] = []): Error {
  const { calls, expected, actual, outcome } = mismatch;
  const lookAlike = "The two print alike, but are other objects and have no equals method.";
  const paragraphs = [
    [`${law.name}: ${law.says}`],
    calls.map((call) => `  ${call};`),
    [`  expected: ${expected}`, `  actual:   ${actual}`],
    expected.replace(/ in any order$/, "") === actual ? [lookAlike, ...notes] : notes,
  ];
  const message = paragraphs.map((lines) => lines.join("\n")).join("\n\n");
  const threw = "error" in outcome && !(outcome.error instanceof Endless);
  return new Error(message.trimEnd(), threw ? { cause: outcome.error } : {});
}
