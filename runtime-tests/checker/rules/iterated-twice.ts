import { describe } from "vitest";
import { testSnippets } from "../harness.js";

const cases = (snippets: Record<string, string>) => testSnippets("iterated-twice", snippets);
const twice = "sum(xs); sum(xs);";
const reported = "sum(xs); sum(»xs);";

describe("branches", () => {
  cases({
    "if and else exclude each other": `(xs: Numbers) => { if (flag) sum(xs); else if (name) sum(xs); else sum(xs); };`,
    "so do the arms of a conditional": `(xs: Numbers) => [...(flag ? xs : Array.from(xs))];`,
    "so do cases that break": `(xs: Numbers) => { switch (name) { case "a": sum(xs); break; default: sum(xs); } };`,
    "so do two callbacks of one call": `(xs: Numbers, p: Promise<1>) => p.then(() => sum(xs), () => sum(xs));`,
    "so do opposite conditions": `(xs: Numbers) => { if (flag) sum(xs); if (!flag) sum(xs); };`,
    "so do different literals": `(xs: Numbers) => { if (name === "a") sum(xs); if (name === "b") sum(xs); };`,
    "so do === and !==": `(xs: Numbers) => { if (name === "a") sum(xs); if (name !== "a") sum(xs); };`,
    "conditions that can both hold do not": `(xs: Numbers) => { if (name !== "a") sum(xs); if (name !== "b") sum(»xs); };`,
    "unrelated conditions do not": `(xs: Numbers, n: number) => { if (flag) if (n > 1) sum(xs); if (!name) if (n === ids[0]) sum(»xs); };`,
    "a condition that changes does not": `(xs: Numbers, on: boolean) => { if (on) sum(xs); on = false; if (!on) sum(»xs); };`,
    "nor does one that counts": `(xs: Numbers, n: number) => { if (n === 0) sum(xs); n++; if (n === 1) sum(»xs); };`,
    "return and throw end a path": `(xs: Numbers) => { if (flag) return sum(xs); if (name) throw [...xs]; sum(xs); };`,
    "a call that never returns ends a path": `declare function fail(x: unknown): never; (xs: Numbers) => { if (flag) fail([...xs]); sum(xs); };`,
    "a return stays one through finally": `(xs: Numbers) => { try { if (flag) return sum(xs); } finally { log(); } sum(xs); };`,
    "code that cannot run is passed over": `(xs: Numbers) => { sum(xs); return; sum(xs); };`,
    "a catch leads on": `(xs: Numbers) => { try { return sum(xs); } catch {} sum(»xs); };`,
    "a labelled block can be left": `(xs: Numbers) => { a: { if (flag) { sum(xs); break a; } sum(xs); } };`,
    "&& and || run both sides": `(xs: Numbers) => { if (sum(xs) && sum(»xs)) return; };`,
  });
});

describe("loops", () => {
  cases({
    "a value made inside is new each round": `for (const id of ids) { const xs = numbers(); sum(xs); }`,
    "so is the loop's variable": `(all: Numbers[]) => { for (const xs of all) sum(xs); let ys: Numbers; for (ys of all) sum(ys); };`,
    "so are its properties": `(jobs: { rows: Numbers }[]) => { for (const job of jobs) sum(job.rows); };`,
    "so is a callback's parameter": `(all: Numbers[]) => all.map((xs) => sum(xs));`,
    "so is one that is replaced": `declare function step(xs: Numbers): Numbers; (xs: Numbers) => { for (const id in ids) xs = step(xs); };`,
    "break ends the rounds": `(xs: Numbers) => { for (;;) { if (flag) { sum(xs); break; } } };`,
    "break in a switch does not": `(xs: Numbers) => { for (;;) switch (name) { case "a": sum(»xs); break; } };`,
    "nor does continue": `(xs: Numbers) => { while (flag) { if (name) { sum(»xs); continue; } return; } };`,
    "a labelled break ends them": `(xs: Numbers) => { a: for (;;) for (;;) { sum(xs); break a; } };`,
    "a labelled continue does not": `(xs: Numbers) => { a: for (;;) { for (;;) { sum(»xs); continue a; } } };`,
    "do…while (false) has one round": `(xs: Numbers) => { do sum(xs); while (false); };`,
    "a lazy initialiser runs once": `(xs: Numbers) => { let seen: Set<number> | undefined; for (const id of ids) seen ??= new Set(xs); };`,
    "so does one behind an if": `(xs: Numbers, seen?: Set<number>) => { for (const id of ids) if (seen === undefined) seen = new Set(xs); };`,
    "but not if it starts anew each round": `(xs: Numbers) => { for (const id of ids) { let seen; seen ||= new Set(»xs); } };`,
  });
});

describe("callbacks", () => {
  cases({
    "one that runs once is one read": `(xs: Numbers) => setTimeout(() => sum(xs));`,
    "which counts towards two": `(xs: Numbers) => { setTimeout(() => sum(xs)); sum(»xs); };`,
    "map on a lone value runs once": `(xs: Numbers, box: { map(f: () => void): void }) => box.map(() => sum(xs));`,
    "a library's map over a list repeats": `declare function map(a: number[], f: () => void): void; (xs: Numbers) => map(ids, () => sum(»xs));`,
    "a helper that hands it on repeats": `const all = (f: () => void) => ids.forEach(f); (xs: Numbers) => all(() => sum(»xs));`,
    "a helper that calls it once does not": `const timed = (f: () => void) => f(); (xs: Numbers) => timed(() => sum(xs));`,
    "one called on the spot is a read": `(xs: Numbers) => { (() => sum(xs))(); sum(»xs); };`,
    "closures that are only made do not add up": `(xs: Numbers) => ({ a: () => sum(xs), b() { sum(xs); } });`,
    "a repeated pair is reported once each": `(xs: Numbers) => ids.map(() => { sum(»xs); sum(»xs); });`,
    "a closure's own pair is reported once": `(xs: Numbers) => { const f = () => { sum(xs); sum(»xs); }; f(); };`,
    "recursion ends": `function f(xs: Numbers): number { return flag ? f(xs) : sum(xs); }`,
  });
});

describe("values", () => {
  cases({
    "collections can be read again": `(xs: number[] | Set<number> | Uint8Array) => { ${twice} };`,
    "so can a class with a generator method": `class A { *[Symbol.iterator]() { yield 1; } } const xs = new A(); ${twice}`,
    "so can an interface with members of its own": `interface List extends Numbers { head: number } (xs: List) => { ${twice} };`,
    "so can an array that is typed Iterable": `const xs: Numbers = flag ? [1] : ids; ${twice} ids.map(() => { ${twice} });`,
    "so can an array from a function in sight": `function f(): Numbers { const g = () => { return load(); }; return ids; } const xs = f(); ${twice}`,
    "but not a generator from one": `function* g(): Numbers {} const f = (): Numbers => g(); const xs = f(); ${reported}`,
    "nor what a declared function gives": `const xs = load(); ${reported}`,
    "nor what any gives": `const xs: Numbers = JSON.parse(""); ${reported}`,
    "a private field that only holds arrays is safe": `class A { private xs: Numbers; constructor(xs: Numbers) { this.xs = [...xs]; } f() { sum(this.xs); sum(this.xs); } }`,
    "a public one is not": `class A { xs: Numbers = []; f() { sum(this.xs); sum(»this.xs); } }`,
    "a parameter property is a field": `class A { constructor(private xs: Numbers) { sum(xs); } f() { sum(this.xs); sum(»this.xs); } }`,
    "the top level of a module has paths too": `export const xs = numbers(); export default [...xs]; export class A { static n = sum(»xs); }`,
    "each loop's variable is its own": `(all: Numbers[]) => { for (var xs of all) sum(xs); for (var xs of all) sum(xs); };`,
    "an awaited value is followed": `async (p: Promise<Numbers>) => { const xs = await p; ${reported} };`,
    "an optional chain is a property": `(job?: { xs: Numbers }) => [new Set(job?.xs), new Set(»job?.xs)];`,
    "a copy in a pattern's place is safe": `({ xs }: { xs: Numbers }) => { xs = [...xs]; ${twice} ids.map(() => { ${twice} }); };`,
    "a copy in a variable's place is safe": `let xs = load(); xs = [...xs]; ${twice} ids.map(() => { ${twice} });`,
    "a getter gives a new one": `class A { get xs() { return numbers(); } f() { sum(this.xs); sum(this.xs); } }`,
    "each call gives a new one": `sum(numbers()); sum(numbers());`,
    "two objects have two": `(a: { xs: Numbers }, b: typeof a) => sum(a.xs) + sum(b.xs);`,
    "an inner name is another variable": `(xs: Numbers) => { sum(xs); { const xs = numbers(); sum(xs); } };`,
    "an old value is not the new one": `(xs: Numbers) => { const old = xs; xs = load(); sum(old); sum(xs); };`,
    "unknown can be narrowed to one": `declare function is(x: unknown): x is Numbers; (xs: unknown) => { if (is(xs)) { ${reported} } };`,
    "a cast of a choice is looked through": `(xs?: Numbers) => sum((xs ?? []) as Numbers) + sum((»xs ?? []) as Numbers);`,
    "unless it is to an array": `(xs?: Numbers) => sum((xs ?? []) as number[]) + sum((xs ?? []) as number[]);`,
    "a cast to an array is believed": `(xs: Numbers) => sum(xs as number[]) + sum(xs as number[]);`,
  });
});

describe("reassignment and narrowing", () => {
  cases({
    "a copy is safe": `(xs: Numbers) => { xs = [...xs]; ${twice} ids.map(() => { ${twice} }); };`,
    "a copy that comes too late is not": `({ xs }: { xs: Numbers }) => { sum(xs); xs = [...»xs]; };`,
    "a copy on one path is not": `(xs: Numbers) => { if (flag) xs = [...xs]; ${reported} };`,
    "a copy unless it is an array is safe": `(xs: Numbers) => { if (!Array.isArray(xs)) xs = [...xs]; ${twice} };`,
    "also in one expression": `(xs: Numbers) => { xs = Array.isArray(xs) ? xs : [...xs]; ${twice} };`,
    "a new generator has a pass of its own": `let xs = numbers(); sum(xs); xs = numbers(); ${reported}`,
    "so has one out of a pattern": `let xs = load(); sum(xs); ({ xs } = { xs: load() }); sum(xs); [{ a: xs = [] }, ...ids] = [{ a: load() }]; sum(xs);`,
    "a function can replace it": `let xs = load(); function reset() { xs = load(); } sum(xs); reset(); sum(xs);`,
    "instanceof narrows": `(xs: Numbers) => { if (xs instanceof Set || Array.isArray(xs)) { ${twice} } else { ${reported} } };`,
    "in narrows": `(xs: Numbers) => { if ("length" in xs) { ${twice} } else if (!("next" in xs)) { ${twice} } };`,
    "a named test narrows": `(xs: Numbers) => { const isList = Array.isArray(xs); if (isList) { ${twice} } };`,
    "narrowing reaches into a closure": `(xs: Numbers) => Array.isArray(xs) && ids.map(() => { ${twice} });`,
    "an assertion narrows": `declare function list(x: unknown): asserts x is number[]; (xs: Numbers) => { list(xs); ${twice} };`,
    "an asserted test narrows": `declare function ok(x: unknown): asserts x; (xs: Numbers) => { ok(Array.isArray(xs)); ${twice} };`,
    "typeof narrows a union": `(xs: string | Numbers) => typeof xs === "string" && [...xs, ...xs];`,
  });
});

describe("what counts as a read", () => {
  cases({
    "next() resumes": `const xs = numbers(); xs.next(); while (flag) xs.next(); for (const x of xs) xs.next(); xs.next();`,
    "so does a helper that calls it": `const skip = (it: Iterator<number>) => it.next(); const xs = numbers(); skip(xs); skip(xs); sum(xs);`,
    "so does a declared one that asks for an iterator": `declare function skip(it: Generator<number>): void; const xs = numbers(); skip(xs); sum(xs);`,
    "to try both iteration methods is one read": `(xs: Numbers & Partial<AsyncIterable<1>>) => [xs[Symbol.asyncIterator]?.() ?? xs[Symbol.iterator](), sum(»xs)];`,
    "an optional call with another fallback is a read": `(xs: Numbers) => [xs[Symbol.iterator]?.() ?? ids[Symbol.iterator](), sum(»xs)];`,
    "so does an iterator's own Symbol.iterator": `const xs = numbers(); xs[Symbol.iterator]().next(); sum(xs);`,
    "logging and storing are none": `(xs: Numbers, all: Numbers[]) => { log(xs); all.push(xs); new Set<Numbers>().add(xs); sum(xs); };`,
    "a helper that leaves it alone is none": `const keep = (xs: Numbers) => ({ xs }); (xs: Numbers) => [keep(xs), sum(xs)];`,
    "also as a property": `const keep = (xs: Numbers) => ({ xs }), util = { keep }; (xs: Numbers) => [util.keep(xs), sum(xs)];`,
    "a helper that reads only arrays is none": `const size = (xs: Numbers) => (Array.isArray(xs) ? [...xs].length : -1); (xs: Numbers) => [size(xs), sum(xs)];`,
    "a parameter for values of any sort is none": `declare function kind(x: number | Numbers): 1; (xs: Numbers) => [kind(xs), sum(xs)];`,
    "a field named like a helper is none": `(it: IterableIterator<number> & { filter: () => 1 }) => [it.filter(), it.filter()];`,
    "a parameter after this is matched": `function f(this: void, a: Numbers, b: Numbers) { sum(b); } (xs: Numbers) => [f(xs, []), f([], xs), f([], »xs)];`,
    "an overload's implementation is read": `function f(xs: Numbers): 1; function f(xs: unknown) { return 1; } (xs: Numbers) => [f(xs), f(xs)];`,
    "overloads that disagree are resolved": `declare function f(xs: Numbers, all: true): 1; declare function f<T>(x: T): 2; (xs: Numbers) => [f(xs), f(xs, true), f(»xs, true)];`,
    "a rest parameter goes by its type": `function f(...all: Numbers[]) {} (xs: Numbers) => f(xs, »xs);`,
  });
});

describe("less common syntax", () => {
  cases({
    "a closure that replaces a value before reading it": `(xs: Numbers) => { const fresh = () => { xs = load(); sum(xs); }; fresh(); fresh(); };`,
    "a function called on the spot": `(xs: Numbers) => { (() => sum(xs))(); sum(»xs); };`,
    "new without arguments": `(xs: Numbers) => { sum(xs); new Set; sum(»xs); };`,
    "a hole in an array pattern": `(xs: Numbers) => { const [, second] = xs; sum(»xs); };`,
    "rest in an object assignment": `(xs: Numbers, rest: object) => { sum(xs); ({ ...rest } = {}); sum(»xs); };`,
    "a lazy assignment to an element": `(xs: Numbers) => { for (const id of ids) ids[id] ??= sum(»xs); };`,
    "a loop's test against a literal that may stay true": `(xs: Numbers, n: number) => { while (flag) if (n === 0) { sum(»xs); n += ids[0]; } };`,
    "a later arm of an else-if chain in a loop": `(xs: Numbers) => { for (const id of ids) if (id) log(); else if (flag) sum(»xs); };`,
    "a function's own this": `function total(this: { rows: Numbers }) { sum(this.rows); sum(»this.rows); }`,
    "a property of a value that is read too": `(xs: Numbers & { rows: Numbers }) => { sum(xs.rows); sum(xs); sum(»xs.rows); };`,
    "a function behind a getter": `class A { get add() { return sum; } run(xs: Numbers) { this.add(xs); this.add(»xs); } }`,
    "a function under an index signature": `(xs: Numbers, by: Record<string, typeof sum>) => { by.total(xs); by.total(»xs); };`,
    "an argument that no parameter takes": `declare function none(): void; (xs: Numbers) => { none(xs); none(xs); };`,
  });
});

describe("what only looks like a second read", () => {
  const closure = (body: string) =>
    `(xs: Numbers) => { let done = false; const f = () => { ${body} };`;
  const tree =
    "interface Tree { readonly rows: Numbers } class A implements Tree { get rows() { return numbers(); } }";
  cases({
    "a closure that leaves on its second call": `${closure("if (done) return; done = true; sum(xs);")} f(); f(); ids.forEach(f); };`,
    "one that reads on its first": `${closure("if (!done) { done = true; sum(xs); }")} f(); f(); };`,
    "but not one that is only locked": `${closure("if (done) return; done = true; sum(xs); done = false;")} f(); »f(); };`,
    "nor a retry that ends on success": `(xs: Numbers, ok: boolean) => { for (;;) { if (ok) break; try { sum(»xs); ok = true; } catch {} } };`,
    "a closure that one call switches off": `(xs: Numbers) => { const f = (on: boolean) => { if (on) sum(xs); }; f(true); f(false); };`,
    "by a literal too": `(xs: Numbers) => { const f = (side: string) => { if (side !== "a") return; sum(xs); }; f("a"); f("b"); »f("a"); };`,
    "a recursion that only stores it": `function put(n: number, xs: Numbers): unknown { return n ? [put(n - 1, xs), put(n - 2, xs)] : { xs }; }`,
    "also through a callback, or a second function": `function a(xs: Numbers): unknown { return ids.map(() => b(xs)); } function b(xs: Numbers) { return flag ? a(xs) : log(xs); }`,
    "but not one that reads it": `function f(xs: Numbers): number { return flag ? sum(xs) : f(xs) + f(»xs); }`,
    "workers that share an iterator": `const xs = numbers(); ids.map(async () => { for (const x of xs) await x; });`,
    "or that are handed it": `async function work(xs: Numbers) { for (const x of xs) await x; } const xs = numbers(); for (const id of ids) work(xs);`,
    "but not if each waits for the last": `async (xs: Generator<1>) => { for (const id of ids) for (const x of »xs) await x; };`,
    "a property that only getters implement": `${tree} (t: Tree) => sum(t.rows) / sum(t.rows);`,
    "but not if an object has it as a value": `${tree} const b: Tree = { rows: load() }; (t: Tree) => sum(t.rows) / sum(»t.rows);`,
    "a property that is replaced after it was copied": `(job: { xs: Numbers }) => { const { xs } = job; job.xs = load(); sum(xs); sum(job.xs); };`,
    "but not one under two names": `(job: { xs: Numbers }) => { const { xs } = job, ys = job.xs; sum(xs); sum(»ys); };`,
  });
});

describe("a one-shot value that is kept", () => {
  const draw = "draw() { sum(this.xs); }";
  cases({
    "in a field": `class A { xs: Numbers = []; load() { this.xs = »numbers(); } ${draw} }`,
    "from a generator that is declared Iterable": `function* g(): Numbers {} class A { xs = »g(); ${draw} }`,
    "that is made from the field's last value": `function* g(xs: Numbers) { yield* xs; } class A { xs: Numbers = []; scale() { this.xs = »g(this.xs); } ${draw} }`,
    "by a method that can be chained": `class A { xs: Numbers = []; load() { this.xs = »numbers(); return this; } ${draw} }`,
    "by way of a variable": `class A { xs: Numbers; constructor() { const made = numbers(); this.xs = »made; } ${draw} }`,
    "and read by an arrow field, under another name": `class A { xs = »numbers(); f = () => { const { xs } = this; return [...xs]; }; }`,
    "and read by a private step of a public method": `class A { #xs = »numbers(); #sum() { sum(this.#xs); } f() { this.#sum(); } }`,
    "in a constant": `const KEYS = »new Map<string, 1>().keys(); export const has = (key: string) => [...KEYS].includes(key);`,
    "that a handler reads": `declare function route(f: () => void): void; const xs = »numbers(); route(() => xs.toArray());`,
    "that is exported by name": `const xs = »numbers(); function f() { sum(xs); } f(); export { f };`,
    "in a closure that is returned": `() => { const xs = »numbers(); return () => sum(xs); };`,
    "in a property of a constant": `const config = { xs: »numbers(), ids }; export const f = () => sum(config.ids) + sum(config.xs);`,
    "in a list": `const all = [»numbers()]; export const f = () => sum(all[0]);`,
    "in the rows of a list": `const all: { xs: Numbers }[] = []; all.push({ xs: »numbers() }); export function f() { for (const row of all) sum(row.xs); }`,
    "in an object with methods": `() => ({ xs: »numbers(), draw() { sum(this.xs); } });`,
    "in a map": `const all = new Map<1, Numbers>(); all.set(1, »numbers()); export const f = () => sum(all.get(1) ?? []);`,
    "in a cache": `const all = new Map<1, Numbers>(); export function f() { let xs = all.get(1); if (!xs) { xs = numbers(); all.set(1, »xs); } return xs; }`,
    "in a lazy field": `class A { private kept?: Numbers; get xs() { return (this.kept ??= »numbers()); } }`,
    "by a constructor": `class A { private xs: Numbers; constructor(xs: Numbers) { this.xs = xs; } ${draw} } const a = new A(»numbers());`,
    "from one render to the next": `declare function useMemo<T>(f: () => T, on: []): T; () => { const xs = useMemo(() => »numbers(), []); return [...xs]; };`,
  });
});

describe("a one-shot value that is kept, and is safe", () => {
  cases({
    "as a copy": `class A { xs = [...numbers()]; f() { sum(this.xs); } }`,
    "as a cursor": `class A { xs = numbers(); step() { this.xs.next(); } rest() { return [...this.xs]; } }`,
    "as a step of a chained pipeline": `function* g(xs: Numbers) { yield* xs; } class A { xs: Numbers = []; step() { this.xs = g(this.xs); return this; } total() { return sum(this.xs); } }`,
    "for a method that replaces it": `class A { xs = numbers(); f() { sum(this.xs); this.xs = numbers(); } }`,
    "for a method that runs once": `class A { xs = numbers(); done = false; f() { if (this.done) return; this.done = true; sum(this.xs); } }`,
    "for the constructor": `class A { xs = numbers(); constructor() { this.f(); } private f() { sum(this.xs); } }`,
    "for the next step of the method that makes it": `class A { xs: Numbers = []; run() { this.xs = numbers(); this.f(); } f() { sum(this.xs); } }`,
    "for a function that is called once": `const xs = numbers(); function main() { sum(xs); } main();`,
    "for a callback that runs once": `const xs = numbers(); Promise.resolve().then(() => sum(xs));`,
    "for one call of the function that declares it": `export function f() { let xs = load(); setTimeout(() => { xs = numbers(); }); const g = () => sum(xs); g(); }`,
    "in a result": `const parse = () => ({ xs: numbers() }); export const f = (r: ReturnType<typeof parse>) => sum(r.xs);`,
    "in a map that gives it up": `const all = new Map<1, Numbers>(); all.set(1, numbers()); export function f() { sum(all.get(1) ?? []); all.delete(1); }`,
    "by a class that asks for an iterator": `class A { constructor(private xs: Generator<1>) {} f() { sum(this.xs); } } const a = new A(numbers());`,
    "by an object that is used on the spot": `class A { constructor(private xs: Numbers) {} f() { sum(this.xs); } } new A(numbers()).f();`,
  });
});

describe("finds a second read", () => {
  testSnippets("iterated-twice", {
    "by two loops": `(xs: Numbers) => { for (const x of xs) log(x); for (const x of »xs) log(x); };`,
    "after counting": `(xs: Numbers) => { const n = [...xs].length; return sum(»xs) / n; };`,
    "in one expression": `(xs: Numbers) => Math.max(...xs) - Math.min(...»xs);`,
    "of a generator": `const xs = numbers(); Array.from(xs); new Set(»xs);`,
    "of a map's keys": `const keys = new Map<string, 1>().keys(); log([...keys], [...»keys]);`,
    "of regular expression matches": `const all = name.matchAll(/a/g); if ([...all].length) log(...»all);`,
    "after destructuring": `(xs: Numbers) => { const [head] = xs; return [head, ...»xs]; };`,
    "by a destructuring assignment": `(xs: Numbers, a: number) => { sum(xs); [a] = »xs; };`,
    "by yield*": `function* twice(xs: Numbers) { yield* xs; yield* »xs; }`,
    "by for await": `async (xs: AsyncIterable<1>) => { for await (const x of xs); for await (const x of »xs); };`,
    "by iterator helpers": `const xs = numbers(); xs.some(Boolean); »xs.toArray();`,
    "by starting a pass by hand": `(xs: Numbers) => xs[Symbol.iterator]().next().done || sum(»xs);`,
    "by Promise.all": `(jobs: Iterable<Promise<1>>) => [Promise.race(jobs), Promise.all(»jobs)];`,
    "as two arguments": `declare function zip(a: Numbers, b: Numbers): void; (xs: Numbers) => zip(xs, »xs);`,
    "two calls deep": `const a = (xs: Numbers) => [...xs], b = (xs: Numbers) => a(xs); (xs: Numbers) => [b(xs), b(»xs)];`,
    "by an untyped helper": `const a = (xs: any) => sum(xs); const xs = numbers(); a(xs); a(»xs);`,
    "by a wrapper class": `class Lazy { constructor(readonly xs: Numbers) {} *[Symbol.iterator]() { yield* this.xs; } }
      (xs: Numbers) => [new Lazy(xs), new Lazy(»xs)];`,
    "in an inner loop": `(xs: Numbers, ys: Numbers) => { for (const x of xs) for (const y of »ys) log(x, y); };`,
    "in a while loop": `function* cycle(xs: Numbers) { while (true) yield* »xs; }`,
    "in a loop's condition": `(xs: Numbers) => { for (let i = 0; i < [...»xs].length; i++); };`,
    "in a do loop": `(xs: Numbers) => { do sum(»xs); while (flag); };`,
    "in a filter callback": `(xs: Numbers) => ids.filter((id) => [...»xs].includes(id));`,
    "in a named callback": `(xs: Numbers) => { const has = (id: number) => new Set(xs).has(id); ids.filter(»has); };`,
    "in a timer": `const xs = numbers(); setInterval(() => sum(»xs));`,
    "in a retry": `function retry(job: () => void) { for (const _ of ids) job(); } (xs: Numbers) => retry(() => sum(»xs));`,
    "by a local function called twice": `(xs: Numbers) => { function total() { return sum(xs); } total(); »total(); };`,
    "in a closure that is returned": `(xs: Numbers) => { sum(xs); return () => sum(»xs); };`,
    "after an optional log": `(xs: Numbers) => { if (flag) log([...xs]); return sum(»xs); };`,
    "in a catch": `(xs: Numbers) => { try { return sum(xs); } catch { log([...»xs]); } };`,
    "in a finally": `(xs: Numbers) => { try { return sum(xs); } finally { log([...»xs]); } };`,
    "by falling through": `(xs: Numbers) => { switch (name) { case "a": sum(xs); case "b": sum(»xs); } };`,
    "under another name": `(xs: Numbers) => { const ys = xs; sum(xs); sum(»ys); };`,
    "of a property": `(job: { rows: Numbers }) => sum(job.rows) / sum(»job.rows);`,
    "of a private field": `class A { #xs = numbers(); f() { return sum(this.#xs) / sum(»this.#xs); } }`,
    "by two methods in turn": `class A { constructor(private xs: Numbers) {} a() { sum(this.xs); } b() { this.a(); »this.a(); } }`,
    "of a destructured option": `({ rows = [] }: { rows?: Numbers }) => sum(rows) / sum(»rows);`,
    "of an optional parameter": `(xs?: Numbers) => sum(xs ?? []) / sum(»xs || []);`,
    "of a bounded type parameter": `function f<I extends Numbers>(xs: I) { return sum(xs) / sum(»xs); }`,
    "of an array or a generator": `(xs: number[] | Generator<number>) => sum(xs) / sum(»xs);`,
    "after a default value": `(xs: Numbers, n = [...xs].length) => sum(»xs) / n;`,
    "in a method that its users call twice": `class A { xs = »numbers(); f() { sum(this.xs); } } const a = new A(); a.f(); a.f();`,
    "in JSX": `(xs: Numbers) => <p title={[...xs].join()}>{Array.from(»xs)}</p>;`,
  });
});

describe("misses a fault", () => {
  testSnippets("neither", {
    "behind Function.prototype.apply": `(xs: Numbers) => sum.apply(null, [xs]) / sum(xs);`,
    "in an element of an array": `(all: Numbers[]) => sum(all[0]) / sum(all[0]);`,
    "in a returned closure that is called twice": `const total = ((xs: Numbers) => () => sum(xs))(numbers()); total(); total();`,
  });
});
