// Times the checker on one function as its length doubles. A doubling of 2 is linear, 4 quadratic.
import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { check } from "../../src/checker/cli/check.js";
import { scratchFolder } from "../lib/workspace.js";

const LENGTHS = [2000, 4000, 8000];

type Line = (index: number, length: number) => string;

const LINES: Record<string, Line> = {
  "exclusive reads": (i) => `if (n === ${i}) return sum(xs);`,
  "a finding on each line": (i) => `if (n > ${i}) for (const x of xs) console.log(x);`,
  "a value for each line": (i) => `const v${i} = load(); if (n > ${i}) sum(v${i});`,
  reassignment: () => "xs = load(); try { sum(xs); } catch {}",
  callbacks: () => "ids.forEach((id) => sum([id]));",
  "strings as iterables": () => "grant(text);",
  "built-in calls": (i) => `const s${i} = new Set(xs);`,
  "values all alive at once": (i, length) =>
    i < length / 2 ? `const v${i} = load();` : `if (n > ${i}) sum(v${i - length / 2});`,
  // The compiler has to work on each of these lines, and walks back through the function to do so.
  "overloads to resolve": (i) => `const s${i} = new Set(text);`,
};

const source = (lines: string[]) => `
  declare function sum(xs: Iterable<number>): number;
  declare function grant(roles: Iterable<string>): void;
  declare function load(): Iterable<number>;
  export function long(
    xs: Iterable<number>, ids: number[], n: number, text: string,
  ) {
    ${lines.join("\n")}
  }`;

const folder = scratchFolder("collections-abc-growth", tmpdir());

/** Unlike the clock, this does not count the time that other programs take. */
const processorTime = () => process.cpuUsage().user / 1000;

function milliseconds(length: number, line: Line): number {
  writeFileSync(join(folder, "long.ts"), source(Array.from({ length }, (_, i) => line(i, length))));
  const runs = [1, 2, 3].map(() => {
    // Timing starts once the program is loaded and bound, at the last word of progress.
    let start = 0;
    const progress = () => {
      start = processorTime();
    };
    check({ projects: [], paths: ["long.ts"] }, folder, { progress, warn: console.error });
    return processorTime() - start;
  });
  return Math.round(Math.min(...runs));
}

const rows = Object.entries(LINES).map(([shape, line]) => {
  const times = LENGTHS.map((length) => milliseconds(length, line));
  const doubling = ((times.at(-1) ?? 0) / (times[0] ?? 0)) ** (1 / (times.length - 1));
  const columns = LENGTHS.map((length, index) => [`${length} lines (ms)`, times[index]]);
  return { shape, ...Object.fromEntries(columns), doubling: Number(doubling.toFixed(1)) };
});
console.table(rows);
