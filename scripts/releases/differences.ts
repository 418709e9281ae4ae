import type { Version } from "./builds.js";
import type { Outcome, Program } from "./program.js";

/** The first line of a program on which today's build and a release disagree. */
export interface Difference {
  readonly program: Program;
  readonly version: Version;
  /** The program up to and including that line. */
  readonly source: string;
  readonly line: string;
  readonly was: Outcome;
  readonly now: Outcome;
}

/** Programs catch these errors, so each counts as an answer. Any other error is no answer. */
const ANSWERS = ["KeyError", "IndexError", "ValueError", "CycleError", "ExhaustedError"];

/** Compares two runs of a program, as far as the release gave answers. */
export function findDifference(
  program: Program,
  version: Version,
  released: readonly Outcome[],
  today: readonly Outcome[],
): Difference | undefined {
  for (const [index, was] of released.entries()) {
    const now = today[index] as Outcome;
    if (was.text === now.text) continue;
    if (was.error && !ANSWERS.includes(was.error.name)) return undefined;
    const lines = program.lines.slice(0, index + 1);
    return { program, version, source: lines.join(";\n"), line: lines[index] as string, was, now };
  }
  return undefined;
}

/** The shortest difference of each topic, ready to print. */
export function summarize(differences: readonly Difference[]): string[] {
  const byTopic = new Map<string, Difference[]>();
  for (const difference of [...differences].sort((a, b) => a.source.length - b.source.length)) {
    const topic = `${difference.program.topic}, against ${difference.version}`;
    if (!byTopic.has(topic)) byTopic.set(topic, []);
    byTopic.get(topic)?.push(difference);
  }
  return [...byTopic].map(
    ([topic, group]) => `${topic} (${group.length} found):\n${describe(group[0] as Difference)}`,
  );
}

export function describe({ source, version, was, now }: Difference): string {
  const show = ({ text, error }: Outcome) => (error ? `${text}: ${error.message}` : text);
  const lines = [...source.split("\n"), `// ${version}:   ${show(was)}`, `// today: ${show(now)}`];
  return lines.map((line) => `  ${line}`).join("\n");
}
