// One method or operator on two sets of any kinds, with a model of its right answer.
import { isDeepStrictEqual } from "node:util";
import type { Random } from "../../oracle/random.js";
import type { Outcome, Program } from "../program.js";

interface Kind {
  /** An expression that makes one. `$` stands for an array of the members. */
  readonly source: string;
  /** Whether it has our set methods, and which of them. Without this it is only an argument. */
  readonly methods?: "readonly" | "view" | "mutable";
  /** The key of a member, given and returned as source text, if the key equality is custom. */
  readonly keyOf?: (member: string) => string;
  /** Whether it can hold `null` and `undefined`. */
  readonly nullable?: boolean;
}

const ANY_MEMBERS: readonly Kind[] = [
  { source: "new Set($)" },
  { source: "new Set($)" },
  { source: "new Map(numbered($))" },
  { source: "new OrderedDict(numbered($))" },
  { source: "setLike($)" },
  { source: "$" },
  { source: "generate($)" },
  { source: "new OrderedSet($).union(new Set())" },
  { source: "new OrderedSet($)", methods: "mutable" },
  { source: "new FrozenSet($)", methods: "readonly" },
  { source: "new PlainSet($)", methods: "mutable" },
  { source: "new PlainSetWithoutScan($)", methods: "mutable" },
  { source: "new RestSet(...$)", methods: "mutable" },
  { source: "new SetByKey(itself, $)", methods: "mutable" },
  { source: "keysView(new Map(numbered($)))", methods: "view" },
  { source: "new OrderedDict(numbered($)).keysView()", methods: "view" },
  { source: "new ChainMap([new Map(), new Map(numbered($))]).keysView()", methods: "view" },
].map((kind) => ({ ...(kind as Kind), nullable: true }));

const SORTED: readonly Kind[] = [
  { source: "new SortedSet($)", methods: "mutable" },
  { source: "new SortedDict(numbered($)).keysView()", methods: "view" },
];

const caseless = (member: string) => member.toLowerCase();
const byContents = (member: string) => member;

/** Each family is some members, and the kinds that are made for such members. */
const FAMILIES: Record<string, { members: readonly string[]; kinds: readonly Kind[] }> = {
  words: {
    members: ['"a"', '"A"', '"b"', '"B"', '"c"', '"d"'],
    kinds: [
      ...SORTED,
      ...(
        [
          { source: "new LowerSet($)", methods: "mutable" },
          { source: "new LowerSetWithStoredKey($)", methods: "mutable" },
          { source: "new SetByKey(lower, $)", methods: "mutable" },
          { source: "new LowerDict(numbered($)).keysView()", methods: "view" },
          { source: "new LowerDictWithStoredKey(numbered($)).keysView()", methods: "view" },
          { source: "new SortedSet($, { compare: ignoringCase })", methods: "mutable" },
          {
            source: "new SortedDict(numbered($), { compare: ignoringCase }).keysView()",
            methods: "view",
          },
          { source: "setLike($, lower)" },
        ] as const
      ).map((kind) => ({ ...kind, keyOf: caseless })),
    ],
  },
  numbers: {
    members: ["0", "1", "2", "3"],
    kinds: [
      ...SORTED,
      { source: "new SortedSet($, { compare: descending })", methods: "mutable" },
      {
        source: "new SortedDict(numbered($), { compare: descending }).keysView()",
        methods: "view",
      },
    ],
  },
  tuples: {
    members: ["tuple(0, 0)", "tuple(0, 1)", "tuple(1, 0)", "tuple(1, 1)"],
    kinds: [...SORTED, { source: "new OrderedSet($)", methods: "mutable" }],
  },
  pairs: {
    members: ["[0, 0]", "[1, 1]", "[2, 0]", "[3, 1]"],
    kinds: (
      [
        { source: "new Cells($)", methods: "mutable" },
        { source: "filled(new CellsWithoutArgument(), $)", methods: "mutable" },
        { source: "itemsView(new Map($))", methods: "view" },
        { source: "new OrderedDict($).itemsView()", methods: "view" },
        { source: "new SortedDict($).itemsView()", methods: "view" },
      ] as const
    ).map((kind) => ({ ...kind, keyOf: byContents })),
  },
};

/** The members that only the receiver has, that both have, and that only the argument has. */
interface Parts {
  readonly left: readonly string[];
  readonly both: readonly string[];
  readonly right: readonly string[];
}

const either = ({ left, both, right }: Parts) => [...left, ...both, ...right];
const shared = ({ both }: Parts) => both;
const onlyLeft = ({ left }: Parts) => left;
const justOne = ({ left, right }: Parts) => [...left, ...right];

const SET_METHODS = {
  union: either,
  intersection: shared,
  difference: onlyLeft,
  symmetricDifference: justOne,
  isSubsetOf: ({ left }: Parts) => left.length === 0,
  isSupersetOf: ({ right }: Parts) => right.length === 0,
  isDisjointFrom: ({ both }: Parts) => both.length === 0,
  isProperSubsetOf: ({ left, right }: Parts) => left.length === 0 && right.length > 0,
  isProperSupersetOf: ({ left, right }: Parts) => right.length === 0 && left.length > 0,
};
const OPERATORS = { or: either, and: shared, sub: onlyLeft, xor: justOne };
const UPDATES = {
  update: either,
  intersectionUpdate: shared,
  differenceUpdate: onlyLeft,
  symmetricDifferenceUpdate: justOne,
};
const MODELS = { ...SET_METHODS, ...OPERATORS, ...UPDATES };

type Method = keyof typeof MODELS;

export function setAlgebra(random: Random): Program {
  const [family, { members, kinds }] = random.pick(Object.entries(FAMILIES));
  const pickKind = () => random.pick(random.flag() ? kinds : ANY_MEMBERS);
  const pickMembers = ({ nullable }: Kind) => {
    const extra = nullable && random.int(0, 3) === 0 ? [random.pick(["null", "undefined"])] : [];
    return [...new Set([...extra, ...random.list(5, () => random.pick(members))])];
  };
  for (;;) {
    const [a, b] = [pickKind(), pickKind()];
    const method = random.pick(Object.keys(MODELS) as Method[]);
    if (!compiles(a, method, b) || (family === "pairs" && !a.keyOf && !b.keyOf)) continue;
    const [mine, theirs] = [pickMembers(a), pickMembers(b)];
    // Two members match if either set says so.
    const keyOf = a.keyOf ?? b.keyOf ?? byContents;
    const isIn = (set: string[], member: string) => set.map(keyOf).includes(keyOf(member));
    const parts = {
      left: storedBy(a, mine).filter((member) => !isIn(theirs, member)),
      both: storedBy(a, mine).filter((member) => isIn(theirs, member)),
      right: theirs.filter((member) => !isIn(mine, member)),
    };
    const spell = (member: string) => (isIn(parts.right, member) ? keyOf(member) : member);
    return {
      topic: `${method} of sets of ${family}`,
      lines: [
        `const a = ${a.source.replace("$", `[${mine.join(", ")}]`)}`,
        `const b = ${b.source.replace("$", `[${theirs.join(", ")}]`)}`,
        method in UPDATES ? `(a.${method}(b), a)` : `a.${method}(b)`,
      ],
      isRight: (outcome) => agrees(outcome, MODELS[method](parts), spell),
      usesRowsAsKeys: method === "update" && !a.keyOf && b.source.includes("itemsView"),
    };
  }
}

/** Whether the types allow `a.method(b)`. */
function compiles(a: Kind, method: Method, b: Kind): boolean {
  if (!a.methods || (method in UPDATES && a.methods !== "mutable")) return false;
  if (method in SET_METHODS) return b.source !== "$" && b.source !== "generate($)";
  const isMapping = /^new \w+\(numbered\(\$\)\)$/.test(b.source);
  const addsMembers = MODELS[method] === either || MODELS[method] === justOne;
  return !b.source.startsWith("setLike") && !(isMapping && addsMembers);
}

/** The members that a set of this kind iterates, after it was given `members`. */
function storedBy({ source, keyOf }: Kind, members: readonly string[]): string[] {
  if (!keyOf) return [...members];
  const keys = members.map(keyOf);
  if (source.startsWith("new Lower")) return [...new Set(keys)];
  return members.filter((member, index) => keys.indexOf(keyOf(member)) === index);
}

/** Whether an outcome is as expected, in any order. A member from the argument may be respelled. */
function agrees(
  { text, items }: Outcome,
  expected: boolean | readonly string[],
  spell: (member: string) => string,
): boolean {
  if (typeof expected === "boolean") return text === String(expected);
  if (!items || new Set(items).size < items.length) return false;
  return isDeepStrictEqual(new Set(items.map(spell)), new Set(expected.map(spell)));
}
