import { testSnippets } from "../harness.js";

const JAVASCRIPT = { allowJs: true, checkJs: true };
const taking = (type: string, body: string) =>
  `/** @param {${type}} x */ function f(x) { ${body} }`;
const cast = (type: string, value: string) => `/** @type {${type}} */ (${value})`;
const either = (body: string) => taking("string | string[]", body);

testSnippets(
  "string-as-iterable",
  {
    "a cast rules out a string": either(
      `const [first] = ${cast("string[]", "x")}; grant((${cast("string[]", "x")}));`,
    ),
    "plain parentheses do not": either("grant((»x));"),
    "nor does @satisfies": either("grant(/** @satisfies {Iterable<string>} */ (»x));"),
    "nor does the tag of a variable": either("\n/** @type {Iterable<string>} */ const y = (»x);"),
    "a sure string stays one": `grant(/** @type {Iterable<string>} */ »(name));`,
    "a cast can say that it is a string": taking("unknown", "grant(/** @type {string} */ »(x));"),
  },
  JAVASCRIPT,
);

testSnippets(
  "iterated-twice",
  {
    "a cast to an array is believed": taking("Numbers", `sum(${cast("number[]", "x")});`.repeat(2)),
    "a cast to an iterable hides no read": taking(
      "Numbers",
      `sum(${cast("Numbers", "x")}); sum(»x);`,
    ),
    "nor one of a choice": taking("Numbers", `sum(${cast("Numbers", "flag ? x : []")}); sum(»x);`),
  },
  JAVASCRIPT,
);

testSnippets("string-as-iterable", {
  "in TypeScript the tag casts nothing": `(x: string | string[]) => grant(${cast("string[]", "»x")});`,
});
