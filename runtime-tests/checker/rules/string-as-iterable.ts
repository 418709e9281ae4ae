import { describe } from "vitest";
import { testSnippets } from "../harness.js";

describe("is silent", () => {
  testSnippets("string-as-iterable", {
    "on collections of strings": `grant(names); grant([name]); grant(new Set(names)); grant(name.split(","));`,
    "on for…of": `for (const letter of name) log(letter);`,
    "on spread": `grant([...name]); log(...name);`,
    "on destructuring": `const [a, ...b] = name; let c; [c] = name; const [...d] = name;`,
    "on yield*": `function* letters(): Generator<string> { yield* name; yield; }`,
    "on Array.from and its kin": `Array.from(name); Uint8Array.from(name, Number); Array.fromAsync(name);`,
    "on a literal given to a built-in": "new Set('aeiou'); new Set(`aeiou`);",
    "where the target lists string": `const roles: string | Iterable<string> = name;`,
    "where the target lists the literal": `const roles: "all" | Iterable<string> = "all";`,
    "where the target lists the element": `declare function f<T>(x: T | Iterable<T>): T; f<string>(name);`,
    "where an overload takes a string": `declare function f(x: string): 1; declare function f(x: Iterable<string>): 2; f(name);`,
    "where the target is unknown, {} or String": `log(name); const a: {} = name, b: String = name, c: { length: number } = name;`,
    "once the string is ruled out": `(x: string | string[]) => grant(typeof x === "string" ? [x] : x);`,
    "once a cast rules it out": `(x: string | string[]) => [grant(x as string[]), grant(x as Iterable<string>)];`,
    "on the left of &&": `new Set((name && names) || []);`,
    "on what the compiler refuses": `sum(name); const xs: readonly string[] = name;`,
    "on a string that a guard has made a list": `(x: string & Uint8Array) => sum(x);`,
    "where a function is named for its characters": `function charactersOf(): Iterable<string> { return name; } const letters = (): Iterable<string> => name;`,
    "on surplus arguments": `grant(names, name);`,
    "on a callback that gets collections": `[names].forEach(grant); log(grant);`,
    "where another case takes the parts as they are": `const rows: string[] | Iterable<Iterable<string>> = names;`,
  });
});

describe("reports", () => {
  testSnippets("string-as-iterable", {
    "a string where the target lists only other strings": `const roles: "all" | Iterable<string> = »name;`,
    "a user's own from()": `declare const Tags: { from(xs: Iterable<string>): 1 }; Tags.from(»name);`,
    "an overload that takes an iterable": `declare function f(x: number): 1; declare function f(x: Iterable<string>): 2; f(»name);`,
    "an explicit type argument": `declare function state<T>(x: T): T; state<Iterable<string>>(»name);`,
    "an element of a rest tuple": `declare function f(...args: [number, Iterable<string>]): 1; f(1, »name);`,
    "each string among alternatives": `grant((log(), flag ? »name : flag && »"guest" || names));`,
    "the values of a map": `(m: Map<string, string>): ReadonlyMap<string, Iterable<string>> => »m;`,
    "the values of a record": `(r: Record<string, string>): Record<string, Iterable<string>> => »r;`,
    "the value of a promise": `(): Promise<Iterable<string>> => »Promise.resolve(name);`,
    "the result of a function": `const get = () => name; const roles: () => Iterable<string> = »get;`,
    "a result whose name only resembles characters": `function characterNames(): Iterable<string> { return »name; }`,
    "a list of characters that may be a string": `const chars = (x: string | string[]): Iterable<string> => »x;`,
    "a default in a pattern": `({ tags = »"new" }: { tags?: Iterable<string> }) => tags;`,
  });
});

describe("less common syntax", () => {
  testSnippets("string-as-iterable", {
    "an overloaded callback is left alone": `declare function add(role: string): void; declare function add(roles: Iterable<string>): void; names.forEach(add);`,
  });
});

describe("a string or a list, used as a list", () => {
  const either = (body: string) => `async function* f(wanted: string | string[]) { ${body} }`;
  testSnippets("string-as-iterable", {
    "is reported in a loop": either("for (const w of »wanted); for await (const w of »wanted);"),
    "in a spread": either("log([...»wanted], ...»wanted);"),
    "in a pattern": either("const [first] = »wanted; let a; [a] = »wanted;"),
    "in yield* and Array.from": either("yield* »wanted; Array.from(»wanted);"),
    "in a search": either("»wanted.includes(name); »wanted.indexOf(name);"),
    "behind a fallback": `(o: { tags?: string | Set<string> }) => [...(»o.tags ?? [])];`,
    "behind a type parameter": `function f<T extends string | readonly string[]>(x: T) { return [...»x]; }`,
    "but not once it is narrowed": either(
      `if (typeof wanted === "string") log([...wanted]); else wanted.includes(name);`,
    ),
    "nor once it is wrapped": either(
      "if (!Array.isArray(wanted)) wanted = [wanted]; log(...wanted);",
    ),
    "nor in a nested function, where the compiler forgets that": either(
      "wanted = Array.isArray(wanted) ? wanted : [wanted]; function g() { wanted.includes(name); grant(wanted); }",
    ),
    "nor in a callback, where a callback has wrapped it": either(
      "return () => { wanted = [wanted].flat(); names.filter((n) => wanted.includes(n)); };",
    ),
    "nor in a callback, where a property was tested": `(o: { x: string | string[] }) => typeof o.x !== "string" && names.filter((n) => o.x.includes(n));`,
    "but it is if another object's property was": `<T extends { x: string | string[] }>(o: T, p: T) => Array.isArray(p.x) && names.filter((n) => »o.x.includes(n));`,
    "or if it was only given a default": either(
      "wanted = wanted || name; function g() { »wanted.includes(name); }",
    ),
    "nor where both behave alike": either(
      "log(wanted.length, wanted.slice(), names.concat(wanted));",
    ),
    "nor for an index": either("log(wanted[0], wanted[ids.length]);"),
    "nor for text or bytes": `(data: string | Uint8Array) => [...data];`,
    "nor for an empty string": `[...((name && names) ?? [])];`,
    "a string spread into push is reported": `names.push(...»name); names.unshift(...»name.trim());`,
    "unless characters are plainly meant": `const chars: string[] = []; chars.push(...name); names.push(..."abc", ...names);`,
  });
});

describe("a literal given to a built-in", () => {
  const words = ["admin", "GET", "Ann", "node_modules", ".json", "text/html", "read only", "größe"];
  const alphabets = [
    "aeiouAEIOU",
    "0123456789abcdef",
    "ACGT",
    "+-*/",
    " \\t\\n",
    "nrtbfv",
    "x",
    "",
  ];
  testSnippets("string-as-iterable", {
    ...Object.fromEntries(words.map((word) => [`${word} is a word`, `new Set(»"${word}");`])),
    ...Object.fromEntries(alphabets.map((text) => [`"${text}" is none`, `new Set("${text}");`])),
    "a name can tell an alphabet": `const topLetters = new Set("qwertyuiop");`,
    "a lookup can tell a word": `const fields = new Set(»"host"); fields.has("host");`,
    "so can a second argument": `new Set(»"a", "b");`,
  });
});

describe("finds a string", () => {
  testSnippets("string-as-iterable", {
    "passed to a function": `grant(»name);`,
    "written as a literal": `grant(»"admin");`,
    "built by a template": `grant(»\`team:\${name}\`);`,
    "joined with +": `grant(»"team:" + name);`,
    "returned by a method": `grant(»names.join(","));`,
    "given to new Set": `new Set(»name);`,
    "held by a constant and given to new Set": `const role = "admin"; new Set(»role);`,
    "that is one case of a union": `(role: string | string[]) => grant(»role);`,
    "that is optional": `(role?: string) => new Set(»role);`,
    "in one arm of a conditional": `grant(flag ? names : »name);`,
    "used as a fallback": `(roles?: Iterable<string>) => grant(roles ?? »"guest");`,
    "from an enum": `enum Role { Admin = "admin" } grant(»Role.Admin);`,
    "with a brand": `(id: string & { brand: "id" }) => grant(»id);`,
    "behind a type parameter": `function f<S extends string>(role: S) { grant(»role); }`,
    "behind a cast": `grant(»name as Iterable<string>);`,
    "that was awaited": `async (role: Promise<string>) => grant(»await role);`,
    "in an annotated variable": `const roles: Iterable<string> = »name;`,
    "assigned later": `let roles: Iterable<string> = []; roles = »name;`,
    "assigned by ??=": `(user: { roles?: Iterable<string> }) => { user.roles ??= »name; };`,
    "in a class field": `class User { roles: Iterable<string> = »"guest"; }`,
    "as a default value": `function f(roles: Iterable<string> = »"guest") {}`,
    "in an options object": `declare function f(o: { tags: Iterable<string> }): void; f({ tags: »name });`,
    "in a shorthand property": `const user: { name: Iterable<string> } = { »name };`,
    "in an object made earlier": `const o = { tags: name }; const p: { tags: Iterable<string> } = »o;`,
    "in a return": `function roles(): Iterable<string> { return »name; }`,
    "in an async return": `async function roles(): Promise<Iterable<string>> { return »name; }`,
    "in a callback's result": `const roles: () => Iterable<string> = () => »name;`,
    "in a yield": `function* rows(): Generator<Iterable<string>> { yield »name; }`,
    "taken as an ArrayLike": `const last = (xs: ArrayLike<string>) => xs[xs.length - 1]; last(»name);`,
    "taken by a generic function": `declare function unique<T>(xs: Iterable<T>): T[]; unique(»name);`,
    "taken by a bounded type parameter": `declare function f<I extends Iterable<string>>(xs: I): I; f(»name);`,
    "taken by a rest parameter": `declare function all(...xs: Iterable<string>[]): void; all(names, »name);`,
    "taken by a constructor": `class Tags { constructor(readonly xs?: Iterable<string>) {} } new Tags(»name);`,
    "taken by super": `class Tags extends Set<string> { constructor() { super(»name); } }`,
    "taken by an interface": `interface Roles extends Iterable<string> {} const roles: Roles = »name;`,
    "stored in a map": `new Map<string, Iterable<string>>().set("ann", »name);`,
    "as a row of a table": `const rows: Iterable<string>[] = [names, »name];`,
    "as each row of a table": `declare function csv(rows: Iterable<Iterable<string>>): void; csv(»names);`,
    "handed to a callback": `names.forEach(»grant);`,
    "in a JSX attribute": `const Tags = (p: { of: Iterable<string> }) => <i />; <Tags of=»"new" />;`,
    "in a JSX expression": `const Tags = (p: { of: Iterable<string> }) => <i />; <Tags of={»name} />;`,
  });
});

describe("misses a fault", () => {
  testSnippets("neither", {
    "behind any": `grant(JSON.parse('"admin"'));`,
  });
});
