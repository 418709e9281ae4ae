import { join } from "node:path";
import { ts } from "ts-morph";
import { describe, expect, test } from "vitest";
import { Checker } from "../../../src/checker/checker.js";
import { createProgram } from "../../../src/checker/cli/project/program.js";
import { planTargets } from "../../../src/checker/cli/project/targets.js";
import { locate, messageOf } from "../../../src/checker/finding.js";
import { RULE_NAMES } from "../../../src/checker/kinds.js";
import { folderWith, LIBRARY, tsconfig, WITH_NODE } from "../harness.js";

// Each fix is applied. The code must then compile, have no finding, and export the right value.

const twice = "[[...xs], [...xs]]";
const ones = [[1], [1]];

/** Faulty code, and its value after each suggestion. */
const SUGGESTED: [string, ...unknown[]][] = [
  [`export default [...new Set("admin")];`, ["admin"], [..."admin"]],
  [`export default [...new Set<string>("a", "b")];`, ["a", "b"]],
  [
    `const tags = "ab", o: { tags: Iterable<string> } = { tags }; export default o.tags;`,
    ["ab"],
    ["a", "b"],
  ],
  [
    `const f = (o: { x?: string | string[] }) => [...(o.x ?? [])]; export default f({ x: "ab" });`,
    ["ab"],
  ],
  [`const f = (x: string | string[]) => x.includes("a"); export default f("ab");`, false],
  [
    `const all: string[] = [], text = "ab"; all.push(...text); export default all;`,
    ["ab"],
    ["a", "b"],
  ],
  [`const xs = [1].values(); export default ${twice};`, ones],
  [
    `function f(xs: Iterable<number>) {\n  "use strict";\n  return ${twice};\n}\nexport default f([1].values());`,
    ones,
  ],
  [
    `class A { xs = [1].values(); f() { return [...this.xs]; } } const a = new A(); export default [a.f(), a.f()];`,
    ones,
  ],
  [
    `import { Counter } from "collections-abc";\nexport default new Counter([1, 1].map((n) => [n])).size;`,
    1,
  ],
  // No suggestion is made where it would not compile, or would read a value twice.
  [`const xs = [1].values(); xs.next(); export default ${twice};`],
  [`const xs: IterableIterator<number> = [1].values(); export default ${twice};`],
  [`export default (xs?: Iterable<number>) => { new Set(xs); new Set(xs); };`],
  [`export default (get: () => string | string[]) => [...get()];`],
];

const ours = `import { OrderedDict, OrderedSet, tuple } from "collections-abc";`;
const readTwice = (make: string, read: string) => `
  import { Readable } from "node:stream";
  import { buffer, text } from "node:stream/consumers";
  const source = ${make};
  const xs = «source»;
  export default [await ${read}, await ${read}];`;

/** A row for a body of a union type, which is sent twice. Each sample holds "a", or is absent. */
const sentTwice = (type: string, samples: string, fix: string) => [
  `import { Readable } from "node:stream";
  import { buffer } from "node:stream/consumers";
  type Body = ${type};
  const [send] = [(body: Body | Blob | Buffer) => new Response((body ?? "a") as never).text()];
  async function f(x: Body) { const kept = «x»; return (await send(kept)) + (await send(kept)); }
  const samples: Body[] = [${samples}];
  export default [...new Set(await Promise.all(samples.map(f)))];`,
  fix,
  (named) => [named],
  ["aa"],
];

/** Faulty code, the code that its message names, what takes the place of each «…», and the value. */
const WORDED: [string, string, (named: string) => string[], unknown][] = [
  [
    readTwice(`Readable.from(["a"])`, "new Response(xs).text()"),
    "await buffer(source)",
    (named) => [named],
    ["a", "a"],
  ],
  [
    readTwice(`new Blob(["a"]).stream()`, "new Response(xs).text()"),
    "await new Response(source).blob()",
    (named) => [named],
    ["a", "a"],
  ],
  [
    `const res = new Response("a"); export default [await «res».text(), await res.text()];`,
    "res.clone()",
    (named) => [named],
    ["a", "a"],
  ],
  [
    `const res = new Response("a"), text = «""»; export default [«await res.text()», «await res.text()»];`,
    "await res.text()",
    (named) => [named, "text", "text"],
    ["a", "a"],
  ],
  [
    `import { toReiterable } from "collections-abc/itertools"; const source = [1].values(), xs = «source»; export default ${twice};`,
    "toReiterable(source)",
    (named) => [named],
    ones,
  ],
  [
    `async function* g() { yield 1; } const xs = g(), items: number[] = [], seen: number[] = [];
    «»; for (const _ of [1, 2]) for await (const x of «xs») seen.push(x); export default seen;`,
    "for await (const item of xs) items.push(item)",
    (named) => [named, "items"],
    [1, 1],
  ],
  [
    `const get = (): string | Set<string> => new Set(["ab"]), value = get(); export default [...«get()»];`,
    `typeof value === "string" ? [value] : value`,
    (named) => [`(${named})`],
    ["ab"],
  ],
  ...[`typeof x === "string" ? [x] : x`, "alwaysIterable(x)"].map((fix) => [
    `import { alwaysIterable } from "collections-abc/itertools";
    export default ["ab", undefined].map((x) => [...new Set(«x»)]);`,
    fix,
    (named) => [named],
    [["ab"], []],
  ]),
  sentTwice(
    `Readable | string`,
    `Readable.from(["a"]), "a"`,
    `x instanceof Object && "pipe" in x ? await buffer(x) : x`,
  ),
  sentTwice(
    `NodeJS.ReadableStream | string`,
    `Readable.from(["a"]), "a"`,
    `x instanceof Object && "pipe" in x ? await buffer(x) : x`,
  ),
  sentTwice(`Readable | undefined`, `Readable.from(["a"]), undefined`, "x && await buffer(x)"),
  sentTwice(
    `ReadableStream | string`,
    `new Blob(["a"]).stream(), "a"`,
    "x instanceof ReadableStream ? await new Response(x).blob() : x",
  ),
  sentTwice(
    `RequestInit["body"]`,
    `Readable.from([Buffer.from("a")]), "a", null`,
    "x && await new Response(x).blob()",
  ),
  [
    `async function f(init?: RequestInit) {
      const sent = «init», send = () => new Request("data:,", { method: "POST", ...«init» }).text();
      return [await send(), await send()];
    }
    import { Readable } from "node:stream";
    export default [await f({ body: Readable.from([Buffer.from("a")]) }), await f()];`,
    "init?.body && await new Response(init?.body).blob()",
    (named) => [`${named}`, "{ body: sent }"],
    [
      ["a", "a"],
      ["", ""],
    ],
  ],
  [
    `const f = (x: Request | string) => [new Request(«x»), new Request(x)].map((sent) => sent.text());
    export default await Promise.all([new Request("data:,", { method: "POST", body: "a" }), "data:,"].flatMap(f));`,
    "x instanceof Request ? x.clone() : x",
    (named) => [named],
    ["a", "a", "", ""],
  ],
  [
    `const f = (x?: Iterable<number>) => { «»; return [new Set(x).size, new Set(x).size]; }; export default [f([1].values()), f()];`,
    "x && [...x]",
    (named) => [`x = ${named}`],
    [
      [1, 1],
      [0, 0],
    ],
  ],
  [
    `declare global { var join: (x: string | Iterable<number>) => string } globalThis.join = (x) => typeof x === "string" ? x : [...x].join();
    const f = (x: string | Iterable<number>) => { «»; return [join(x), join(x)]; }; export default [f([1].values()), f("ab")];`,
    "x instanceof Object ? [...x] : x",
    (named) => [`x = ${named}`],
    [
      ["1", "1"],
      ["ab", "ab"],
    ],
  ],
  [
    `export default new Set([1, 1].map((n) => «[n]»)).size;`,
    "JSON.stringify",
    (named) => [`${named}([n])`],
    1,
  ],
  [
    `${ours} export default «new Set([[1, 2]])».has(«[1, 2]»);`,
    "tuple(1, 2)",
    (named) => [`new OrderedSet([${named}])`, named],
    true,
  ],
  [
    `${ours} export default «new Map([[[1], "a"]])».get(«[1]»);`,
    "tuple(1)",
    (named) => [`new OrderedDict([[${named}, "a"]])`, named],
    "a",
  ],
  [
    `${ours} import { tuples } from "collections-abc/itertools"; const ids = [1, 1]; export default «new Set(ids.map((n) => [n]))».size;`,
    "tuples(ids.map((n) => [n]))",
    (named) => [`new OrderedSet(${named})`],
    1,
  ],
];

function load(sources: string[]) {
  const folder = folderWith({
    "tsconfig.json": tsconfig({
      ...WITH_NODE,
      paths: LIBRARY,
      target: "es2022",
      skipLibCheck: true,
    }),
    ...Object.fromEntries(sources.map((code, index) => [`${index}.ts`, code])),
  });
  const [target] = planTargets({ projects: [], paths: [] }, folder, expect.unreachable);
  const program = createProgram(target, folder);
  const checker = new Checker(ts, program);
  return sources.map((_, index) => {
    const path = join(folder, `${index}.ts`);
    const file = program.getSourceFile(path);
    const errors = () => program.getSemanticDiagnostics(file).map(({ messageText }) => messageText);
    return { path, errors, reports: RULE_NAMES.flatMap((rule) => checker.check(file, rule)) };
  });
}

function edited(code: string, { edits }) {
  return edits
    .toSorted((a, b) => b.node.pos - a.node.pos)
    .reduce(
      (all, { node, text }) => all.slice(0, node.getStart()) + text + all.slice(node.end),
      code,
    );
}

describe("a fix works", () => {
  const faulty = load([...SUGGESTED, ...WORDED].map(([code]) => code.replace(/[«»]/g, "")));
  const fixes: [string, unknown][] = [];

  for (const [index, [code, ...values]] of SUGGESTED.entries()) {
    const suggestions = faulty[index].reports[0].suggestions ?? [];
    test(`${code} has ${values.length} suggested`, () =>
      expect(suggestions).toHaveLength(values.length));
    for (const [at, suggestion] of suggestions.entries())
      fixes.push([edited(code, suggestion), values[at]]);
  }
  for (const [index, [code, named, fill, value]] of WORDED.entries()) {
    const [report] = faulty[SUGGESTED.length + index].reports;
    test(`a message names ${named}`, () =>
      expect(messageOf(locate(report, "."))).toContain(`\`${named}\``));
    const parts = fill(named);
    fixes.push([code.replace(/«.*?»/g, () => parts.shift()), value]);
  }

  const fixed = load(fixes.map(([code]) => code));
  test.each(fixes.map((fix, index) => [...fix, index]))("%s", async (_, value, index) => {
    const { path, errors, reports } = fixed[index];
    expect([...errors(), ...reports.map(({ problem }) => problem)]).toEqual([]);
    expect((await import(path)).default).toEqual(value);
  });
});
