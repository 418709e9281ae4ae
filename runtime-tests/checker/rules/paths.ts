import fc from "fast-check";
import { expect, test } from "vitest";
import { checkSnippets } from "../harness.js";

// The oracle is JavaScript itself: each random function is run on every sequence of coin tosses.

function statements(depth: number, inLoop: boolean): fc.Arbitrary<string> {
  const simple = fc.constantFrom("sum(xs);", "sum(xs);", "xs = load();", "xs = [];");
  const jump = fc.constantFrom("return;", ...(inLoop ? ["break;", "continue;"] : []));
  const kinds = [simple, simple, jump.map((code) => `if (toss()) ${code}`)];
  if (depth > 0) {
    const [block, body] = [statements(depth - 1, inLoop), statements(depth - 1, true)];
    kinds.push(
      fc.tuple(block, block).map(([a, b]) => `if (toss()) {\n${a}\n} else {\n${b}\n}`),
      fc
        .tuple(block, block)
        .map(([a, b]) => `switch (toss()) {\ncase true:\n${a}\ndefault:\n${b}\n}`),
      body.map((code) => `while (toss()) {\n${code}\n}`),
      body.map((code) => `do {\n${code}\n} while (toss());`),
    );
  }
  return fc
    .array(fc.oneof(...kinds), { minLength: 1, maxLength: 2 })
    .map((list) => list.join("\n"));
}

const MOST_TOSSES = 12;

function linesThatReread(body: string) {
  const numbered = body.split("\n").map((line, i) => line.replace("sum(xs)", `sum(xs, ${i + 2})`));
  const execute = new Function("xs", "toss", "load", "sum", numbered.join("\n"));
  const lines = new Set<number>();
  const load = () => ({ used: false });
  const sum = (xs, line) => {
    if (xs.used) lines.add(line);
    xs.used = !Array.isArray(xs);
  };

  const scripts: boolean[][] = [[]];
  for (const script of scripts) {
    let tossed = 0;
    execute(load(), () => script[tossed++] ?? false, load, sum);
    if (tossed > script.length && script.length < MOST_TOSSES) {
      scripts.push([...script, true], [...script, false]);
    }
  }
  return [...lines].sort((a, b) => a - b);
}

test("reports just the reads that some run of a random function repeats", async () => {
  const bodies = fc.sample(statements(2, false), 300);
  const found = await checkSnippets(
    bodies.map((body) => `(xs: Numbers, toss: () => boolean) => {\n${body}\n};`),
  );
  expect(found.filter((findings) => findings.length > 0).length).toBeGreaterThan(50);
  for (const [index, body] of bodies.entries()) {
    expect(
      found[index].map(({ line }) => line),
      body,
    ).toEqual(linesThatReread(body));
  }
});

test("copes with very long chains of conditions, terms and calls", async () => {
  const repeat = (count, piece) => Array.from({ length: count }, (_, i) => piece(i)).join("");
  const found = await checkSnippets([
    `(xs: Numbers, n: number) => { ${repeat(500, (i) => `if (n === ${i}) sum(xs); else `)}; sum(xs); };`,
    `(xs: Numbers) => sum(xs) ${repeat(5000, () => "+ 1 ")} + sum(xs);`,
    `${repeat(2000, (i) => `function f${i}() { f${i + 1}(); }`)} const xs = load(); sum(xs); sum(xs);`,
  ]);
  expect(found.map((findings) => findings.length)).toEqual([1, 1, 1]);
});
