import { seeded, times } from "../inputs.mjs";

const KINDS = [
  () => 1,
  () => "text",
  () => null,
  () => [1],
  () => ["a"],
  () => new Set(),
  () => new Map(),
  () => new Uint8Array(1),
  () => ({ id: 1 }),
  () => ({ length: 1 }),
  () => new Date(0),
  () => [].values(),
];

function mixedValues(count) {
  const random = seeded();
  return times(count, () => KINDS[random(KINDS.length)]());
}

// What a careful person writes who has no brands, registrations or boxed strings to think of.
const byHand = {
  isIterable: (v) => typeof v?.[Symbol.iterator] === "function",
  isCollection: (v) =>
    typeof v === "object" &&
    typeof v?.[Symbol.iterator] === "function" &&
    typeof v.next !== "function" &&
    (typeof v.length === "number" || typeof v.size === "number") &&
    (typeof v.includes === "function" ||
      typeof v.has === "function" ||
      typeof v.contains === "function"),
  isSequence: (v) =>
    typeof v === "object" &&
    typeof v?.[Symbol.iterator] === "function" &&
    typeof v.length === "number" &&
    typeof v.at === "function" &&
    typeof v.includes === "function",
  isMapping: (v) =>
    typeof v?.get === "function" &&
    typeof v.has === "function" &&
    typeof v.keys === "function" &&
    typeof v.size === "number" &&
    v[Symbol.iterator] === v.entries,
};

const counting = (guard) => (values) => {
  let passed = 0;
  for (let n = 0; n < values.length; n++) if (guard(values[n])) passed++;
  return passed;
};

export default Object.entries(byHand).map(([guard, check]) => ({
  name: `guard ${guard}, mixed values`,
  target: 1.5,
  input: () => mixedValues(10_000),
  warmUp: () => [mixedValues(200)],
  contenders: {
    ours: async () => counting((await import("collections-abc"))[guard]),
    "by hand": () => counting(check),
  },
}));
