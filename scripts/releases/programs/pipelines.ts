// A source, such as `flatten` of something nested, then a few itertools, then a use of the result.
import type { Random } from "../../oracle/random.js";
import type { Program } from "../program.js";

// In these templates, `$` stands for the source or the step before, and SIZE for 1, 2 or 3.

const SOURCES = [
  ...["$", "$", "generate($)", "new Set($)", "new Deque($)", "new OrderedSet($)", "range(SIZE)"],
  ...[
    "new Map(numbered($))",
    "new OrderedDict(numbered($)).entries()",
    "toReiterable(generate($))",
  ],
];

/** Steps that give some of the items that they get. */
const SELECTING = [
  ...["filter($, isString)", "filter($, Boolean)", "take($, SIZE)", "drop($, SIZE)", "tee($)[1]"],
  ...["slice($, 1, 4)", "takeWhile($, Boolean)", "dropWhile($, Boolean)", "compress($, [1, 0, 1])"],
  ...["take(cycle($), 5)", "alwaysIterable($)", "unique($)"],
];

/** Steps whose every item is a new array of a fixed shape. */
const MAKING_ROWS = [
  ...["enumerate($)", "zip($, [1, 1, 2])", "zipLongest($, [1])", "pairwise($)", "windows($, SIZE)"],
  ...["product(take($, 3), [1, 2])", "combinations(take($, 4), 2)", "permutations(take($, 3), 2)"],
  "groupBy($, isString)",
];

const STEPS = [
  ...SELECTING,
  ...MAKING_ROWS,
  ...["map($, String)", "chain($, [1])", "batched($, SIZE)", "flatten($)"],
  ...["accumulate($, (total, item) => total + String(item), '')", "tuples(zip($, [1, 1]))"],
  ...["flatMap($, (item) => [item, item])", "filter($, isString)"],
];

const AS_KEYS = [
  "new Counter($)",
  "new OrderedSet($)",
  "OrderedDict.fromKeys($)",
  "new OrderedSet([1]).or($)",
];

const USES = [
  ...AS_KEYS,
  ...["[...$]", "[[...$], [...$]]", "isReiterable($)", "flattenToArray($)", "new Deque($)"],
];

const LEAVES = ['"a"', '"a"', '"bc"', "0", "1", "null", "undefined"];

const NESTINGS = [
  ...["$", "$", "$", "new Set($)", "new Deque($)", "generate($)", "tuple(...$)", "new Map()"],
  ...["new Map(numbered($))", "new OrderedDict(numbered($))", "new Uint8Array(2)", "{ items: $ }"],
];

const FLATTEN_OPTIONS = [
  ...["", "", "", ", { depth: 1 }", ", { maxDepth: 2 }"],
  ", { atomics: defaultAtomics.with(Set) }",
  ...["keys", "values", "atomic"].map((mappings) => `, { mappings: "${mappings}" }`),
];

export function pipelines(random: Random): Program {
  const apply = (template: string, input: string) =>
    template.replace("SIZE", String(random.int(1, 3))).replaceAll("$", input);
  const arrayOf = (most: number, item: () => string) => `[${random.list(most, item).join(", ")}]`;
  const leaf = () => random.pick(LEAVES);
  const nested = (depth: number): string =>
    apply(
      random.pick(NESTINGS),
      arrayOf(3, () => (depth > 0 && random.flag() ? nested(depth - 1) : leaf())),
    );

  const flattens = random.flag();
  const source = flattens
    ? `flatten(${nested(2)}${random.pick(FLATTEN_OPTIONS)})`
    : apply(random.pick(SOURCES), arrayOf(5, leaf));
  const steps = random.list(flattens ? 1 : 3, () => random.pick(STEPS));
  const use = random.pick(USES);
  return {
    topic: `${use} of ${flattens ? "flatten" : "a pipeline"}`,
    lines: [
      `const xs = ${steps.reduce((input, step) => apply(step, input), source)}`,
      apply(use, "xs"),
    ],
    usesRowsAsKeys: usesRowsAsKeys(source, [...steps, use]),
  };
}

/** Whether rows, which no other array equals, are used as keys. */
function usesRowsAsKeys(source: string, steps: readonly string[]): boolean {
  let isMapping = /^new Map/.test(source);
  let rows = isMapping || /^flatten\(new (Map|OrderedDict)\(|\.entries\(\)$/.test(source);
  for (const step of steps) {
    if (rows && (step === "unique($)" || AS_KEYS.includes(step))) return true;
    rows = SELECTING.includes(step)
      ? rows
      : MAKING_ROWS.includes(step) || (isMapping && step === "flatten($)");
    isMapping &&= step === "alwaysIterable($)";
  }
  return false;
}
