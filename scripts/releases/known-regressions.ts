import type { Difference } from "./differences.js";

/**
 * Programs that worked in 0.1 and that 0.2 broke. With 0.2 in the place of today's build, each must
 * be reported. That shows that the programs are varied enough, and that no correction is too wide.
 */
export const KNOWN_REGRESSIONS: Record<string, (difference: Difference) => boolean> = {
  "a Counter of flattened values, among which is an empty Map": ({ source, now }) =>
    /= flatten\(\[.*new Map\(\).*\nnew Counter/.test(source) && now.error !== undefined,

  "an OrderedSet of the strings among flattened values": ({ source, now }) =>
    /= filter\(flatten\(.*isString\);\nnew OrderedSet/.test(source) && now.error !== undefined,

  "an OrderedSet of batches": ({ source, now }) =>
    /= batched\(.*\nnew OrderedSet/.test(source) && now.error !== undefined,

  "a comparator that reads null as 0": ({ source, was, now }) =>
    /descending.*keysView.*\n.*null.*\na\.difference/.test(source) &&
    was.items?.includes("0") === true &&
    now.items?.includes("0") === false,

  "a has that lower-cases its argument, and is given undefined": ({ source, now }) =>
    /new LowerSet.*\n.*undefined.*\na\.difference/.test(source) && now.error !== undefined,

  "the intersection of two sets of cells with no constructor argument": ({ source, now }) =>
    /(CellsWithoutArgument.*\n.*){2}a\.intersection\(/.test(source) && now.error !== undefined,
};
