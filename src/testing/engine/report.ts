import { EndlessIteration } from "./bounded.js";
import { fold } from "./fold.js";
import type { Mismatch } from "./transcript.js";

// A report fits on one screen.
const MAX_CALL_LINES = 10;
const MAX_LINE_LENGTH = 150;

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
    fewLines([...fold(calls.slice(0, -1)), ...fold(calls.slice(-1))]).map(
      (line) => `  ${clip(line)}`,
    ),
    [`  expected: ${clip(expected)}`, `  actual:   ${clip(actual)}`],
    hint === undefined ? notes : [clip(hint), ...notes],
  ];
  const message = paragraphs.map((lines) => lines.join("\n")).join("\n\n");
  const threw = "error" in outcome && !(outcome.error instanceof EndlessIteration);
  return new Error(message.trimEnd(), threw ? { cause: outcome.error } : {});
}

/** Keeps the first lines, which make the collection, and the last, which show the fault. */
function fewLines(lines: readonly string[]): readonly string[] {
  if (lines.length <= MAX_CALL_LINES) return lines;
  const [first, last] = [lines.slice(0, 3), lines.slice(4 - MAX_CALL_LINES)];
  return [...first, `// … ${lines.length - first.length - last.length} more lines`, ...last];
}

/** Leaves out the middle of a long line. */
function clip(line: string): string {
  if (line.length <= MAX_LINE_LENGTH) return line;
  const kept = (MAX_LINE_LENGTH - 4) / 2;
  return `${line.slice(0, kept)} … ${line.slice(-kept)}`;
}
