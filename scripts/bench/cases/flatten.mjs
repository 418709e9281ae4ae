import { mixedLeaves, mixedLists, tree } from "../inputs.mjs";

const warmUp = () => [...mixedLists(), mixedLeaves(200)].map(tree);

const eager = (leaves) => ({
  name: `flattenToArray, ${leaves.toLocaleString("en")} leaves`,
  target: 1,
  input: () => tree(mixedLeaves(leaves)),
  warmUp,
  contenders: {
    ours: async () => (await import("collections-abc")).flattenToArray,
    "es-toolkit": async () => (await import("es-toolkit")).flattenDeep,
    lodash: async () => (await import("lodash/flattenDeep.js")).default,
    "flat(Infinity)": () => (nested) => nested.flat(Infinity),
  },
});

const countingNumbers = (flatten) => (nested) => {
  let numbers = 0;
  for (const leaf of flatten(nested)) if (typeof leaf === "number") numbers++;
  return numbers;
};

function* recursive(values) {
  for (const value of values) {
    if (typeof value === "object" && value?.[Symbol.iterator]) yield* recursive(value);
    else yield value;
  }
}

export default [
  ...[100, 10_000, 1_000_000].map(eager),
  {
    name: "lazy flatten, 100,000 leaves",
    target: 0.15,
    input: () => tree(mixedLeaves(100_000)),
    warmUp,
    contenders: {
      ours: async () => countingNumbers((await import("collections-abc")).flatten),
      "recursive generator": () => countingNumbers(recursive),
      "iter-tools": async () => {
        const { flat } = await import("iter-tools");
        return countingNumbers((nested) => flat(Infinity, nested));
      },
    },
  },
];
