import { describe, expect, test } from "vitest";
import { checkSnippets, testSnippets } from "../harness.js";

const takes = (type: string, body: string) => `function f(xs: ${type}) { ${body} }`;
const given = (type: string, body: string) => `${takes(type, body)} f(name);`;

const ADVICE = [
  [takes("Numbers", "sum(xs); sum(xs);"), "declare `xs` as `Reiterable<number>`, or keep"],
  [takes("Numbers", "sum(xs) / [...xs].length;"), "`SizedIterable<number>` and use `len()`"],
  [
    takes("Numbers", "sum(xs); Array.from(xs).includes(1);"),
    "`Collection<number>` and use `contains()`",
  ],
  [takes("Numbers", "sum(xs); [...xs][0];"), "`Sequence<number>` and use `.at()`"],
  [takes("Numbers", "xs[Symbol.iterator](); [0, ...xs].length;"), "`Reiterable<number>`,"],
  ["function f<T>(xs?: Iterable<T>) { new Set(xs); new Set(xs); }", "`Reiterable<T>`"],
  [takes("Generator<number>", "sum(xs); sum(xs);"), "Fix: keep its values with `[...xs]`"],
  [
    "const xs = load(); sum(xs); sum(xs);",
    "Fix: keep its values with `[...xs]` or `toReiterable(xs)`",
  ],
  [
    takes("AsyncIterable<1>", "Array.fromAsync(xs); Array.fromAsync(xs);"),
    "`for await (const item of xs) items.push(item)`",
  ],
  [given("Iterable<string>", "grant(xs);"), "declare `xs` as `NonStringIterable<string>`."],
  [given("Iterable<string>", "grant(xs); grant(xs);"), "declare `xs` as `SizedIterable<string>`."],
  [given("ArrayLike<string>", "xs.length;"), "`SizedIterable<string>` and use `len()`"],
  [
    given("ArrayLike<string>", "xs[xs.length - 1];"),
    "`Sequence<string>` and use `.at()` and `len()`",
  ],
  ["function f(...xs: Iterable<string>[]) {} f(name);", "`NonStringIterable<string>[]`"],
  ["new Set(name);", "Fix: write `[name]` for one value, or `[...name]` for its characters."],
  ["(x: string | string[]) => grant(x);", "`x` may be a string"],
  [
    takes("string | AsyncIterable<1>", "for (;;) Array.fromAsync(xs);"),
    "Fix: make a new one for each read. [stream-reread]",
  ],
  ["(x?: string) => new Set(x);", "`alwaysIterable(x)`"],
  ["const rows: Iterable<Iterable<string>> = names;", "An element of `names` is a string"],
  [`grant("${"a long text ".repeat(9)}");`, "This value is a string"],
  ["const xs = load(); for (;;) sum(xs);", "in a loop or repeated callback"],
  [
    "const xs = load(), f = () => sum(xs); f(); f();",
    "`xs` may be one-shot, and this call reads it again",
  ],
];

describe("advice", async () => {
  const found = await checkSnippets(ADVICE.map(([code]) => code));
  test.each(ADVICE.map((row, index) => [...row, index]))("%s gets: %s", (_, advice, index) => {
    expect(found[index].at(-1)?.message).toContain(advice);
  });
});

const KINDS = [
  ['new Set("admin");', "string-to-set"],
  ["const allowed = new Set(flag ? name : names);", "string-to-set"],
  ["new Set(name).size;", "sure-string"],
  ["const letters = new Set(name);", "sure-string"],
  ["new Set(/a/.flags);", "sure-string"],
  ["grant(name);", "sure-string"],
  ["names.push(...name);", "sure-string"],
  ["(x?: string) => new Set(x);", "maybe-string"],
  ["(x: string | string[]) => [...x];", "maybe-string"],
  ["(r: { bodyUsed: boolean; clone(): 1; text(): 1 }) => [r.text(), r.text()];", "stream-reread"],
  [takes("Numbers", "sum(xs); sum(xs);"), "iterable-reread"],
  ["const xs = numbers(); export const f = () => sum(xs);", "kept-iterator"],
  ["new Set().has([]);", "new-key"],
  ["[...new Set(ids.map((id) => [id]))];", "new-rows"],
];

describe("kinds", async () => {
  const found = await checkSnippets(KINDS.map(([code]) => code));
  test.each(KINDS.map((row, index) => [...row, index]))("%s is %s", (_, kind, index) => {
    expect(found[index].map((finding) => finding.kind)).toEqual([kind]);
  });
});

describe("the library's own types", () => {
  const using = (code: string) => `
    import type { Collection, Mapping, NonStringIterable, Reiterable, Sequence, SetLike, SizedIterable } from "collections-abc/index.js";
    import { grouped, isReiterable, REITERABLE } from "collections-abc/index.js";
    import { borrow, take, toReiterable } from "collections-abc/itertools/index.js";
    ${code}`;
  const reread = "log([...xs], [...xs]);";
  const reported = "log([...xs], [...»xs]);";
  const safe = ["Reiterable", "SizedIterable", "Collection", "Sequence", "SetLike"];

  testSnippets("iterated-twice", {
    ...Object.fromEntries(
      safe.map((type) => [
        `${type} can be read again`,
        using(takes(`${type}<number> | number[]`, reread)),
      ]),
    ),
    "Mapping can be read again": using(takes("Mapping<number, number>", reread)),
    "NonStringIterable may be one-shot": using(takes("NonStringIterable<number>", reported)),
    "isReiterable narrows": using(
      takes("Numbers", `if (isReiterable(xs)) ${reread} else ${reported}`),
    ),
    "a copy unless isReiterable is safe": using(
      takes("Numbers", `if (!isReiterable(xs)) xs = [...xs]; ${reread}`),
    ),
    "toReiterable is a fix": using(takes("Numbers", `xs = toReiterable(xs); ${reread}`)),
    "take reads its source": using(takes("Numbers", "take(xs, 1); take(»xs, 1);")),
    "grouped reads its source, and repeats its callback": using(
      takes(
        "Numbers",
        "grouped(xs, String); sum(»xs); const ys = load(); grouped(ids, () => sum(»ys));",
      ),
    ),
    "borrow resumes": using(takes("Generator<1>", "while (flag) log(...take(borrow(xs), 2));")),
    "the brand claims the protocol": using(takes("Generator & { [REITERABLE]: true }", reread)),
    "the brand opts out": using(takes("Set<number> & { [REITERABLE]: false }", reported)),
  });
});
