import { describe } from "vitest";
import { testSnippets } from "./harness.js";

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
    "in an index": either("log(»wanted[0], wanted[Symbol.iterator]);"),
    "in a search": either("»wanted.includes(name); »wanted.indexOf(name);"),
    "behind a fallback": `(o: { tags?: string | Set<string> }) => [...(»o.tags ?? [])];`,
    "behind a type parameter": `function f<T extends string | readonly string[]>(x: T) { return [...»x]; }`,
    "but not once it is narrowed": either(
      `if (typeof wanted === "string") log([...wanted]); else wanted.includes(name);`,
    ),
    "nor once it is wrapped": either(
      "if (!Array.isArray(wanted)) wanted = [wanted]; log(...wanted);",
    ),
    "nor where both behave alike": either(
      "log(wanted.length, wanted.slice(), names.concat(wanted));",
    ),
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
