import { expect } from "vitest";
import { MAX_KEYS } from "../../src/containers/sorted/node.js";

/** Checks what makes the tree logarithmic, and returns its height. */
export function heightOf(node, isRoot = true) {
  expect(node.keys.length).toBeLessThanOrEqual(MAX_KEYS);
  if (!isRoot) expect(node.keys.length).toBeGreaterThanOrEqual(MAX_KEYS / 4);
  if (node.leaf) return 1;
  expect(node.keys).toEqual(node.items.map((child) => child.keys.at(-1)));
  expect(node.size).toBe(node.items.reduce((sum, child) => sum + child.size, 0));
  const heights = new Set(node.items.map((child) => heightOf(child, false)));
  expect(heights.size).toBe(1);
  return [...heights][0] + 1;
}
