/** A node is split when it has more keys than this, and merged when it has less than a quarter. */
export const MAX_KEYS = 128;

/** Entries, in order. An array that a tree has no use for stays empty. */
export interface Leaf<K, V> {
  readonly leaf: true;
  /** The sort keys, which are what a search compares. */
  readonly keys: unknown[];
  /** The keys as they were given, if a `key` function made the sort keys. */
  readonly originals: K[];
  /** The values, in a mapping. */
  readonly items: V[];
  size: number;
}

/** Nodes, in order, each beside its greatest sort key. `size` counts the entries under them all. */
export interface Branch<K, V> {
  readonly leaf: false;
  readonly keys: unknown[];
  readonly originals: never[];
  readonly items: Node<K, V>[];
  size: number;
}

/** A node of a counted B+ tree. Leaves are not linked: a chain would overflow a recursive walker. */
export type Node<K, V> = Leaf<K, V> | Branch<K, V>;

/** A leaf with these entries. */
export function leafOf<K, V>(keys: unknown[], originals: K[], items: V[]): Leaf<K, V> {
  return { leaf: true, keys, originals, items, size: keys.length };
}

/** A branch over `items`. */
export function branchOf<K, V>(items: Node<K, V>[]): Branch<K, V> {
  const size = sizeBefore(items, items.length);
  return { leaf: false, keys: items.map(greatestKey), originals: [], items, size };
}

/** The keys of `leaf` as they were given. */
export function givenKeys<K>(leaf: Leaf<K, unknown>): K[] {
  return leaf.originals.length > 0 ? leaf.originals : (leaf.keys as K[]);
}

/** The last sort key of a node that is not empty. */
function greatestKey<K, V>(node: Node<K, V>): unknown {
  return node.keys[node.keys.length - 1];
}

/** The child at `index`, which is in range. */
export function childAt<K, V>(branch: Branch<K, V>, index: number): Node<K, V> {
  return branch.items[index] as Node<K, V>;
}

/** How many entries are under the first `count` of `nodes`. */
export function sizeBefore<K, V>(nodes: readonly Node<K, V>[], count: number): number {
  let size = 0;
  for (let index = 0; index < count; index++) size += (nodes[index] as Node<K, V>).size;
  return size;
}

/** The index of the child that holds `position`, which is in range, and the position in that child. */
export function childHolding<K, V>(branch: Branch<K, V>, position: number): [number, number] {
  let index = 0;
  let offset = position;
  while (offset >= childAt(branch, index).size) offset -= childAt(branch, index++).size;
  return [index, offset];
}

/** A copy of `node` and all the nodes under it. */
export function copyOf<K, V>(node: Node<K, V>): Node<K, V> {
  return node.leaf ? partOf(node, 0) : branchOf(node.items.map(copyOf));
}

/** The keys under `node`, as they were given, from position `from` up to but not including `to`. */
export function keysBetween<K>(node: Node<K, unknown>, from: number, to: number): K[] {
  if (node.leaf) return givenKeys(node).slice(Math.max(from, 0), to);
  const parts: K[][] = [];
  let start = 0;
  for (const child of node.items) {
    const end = start + child.size;
    if (child.leaf && start >= from && end <= to) parts.push(givenKeys(child));
    else if (start < to && end > from) parts.push(keysBetween(child, from - start, to - start));
    start = end;
  }
  return joined(parts);
}

/** Removes the entry at `position` under `node`, and returns its key as it was given. */
export function removeAt<K, V>(node: Node<K, V>, position: number): K {
  node.size--;
  if (node.leaf) {
    const key = givenKeys(node)[position] as K;
    node.keys.splice(position, 1);
    if (node.originals.length > 0) node.originals.splice(position, 1);
    if (node.items.length > 0) node.items.splice(position, 1);
    return key;
  }
  const [index, offset] = childHolding(node, position);
  const key = removeAt(childAt(node, index), offset);
  rebalance(node, index);
  return key;
}

/** A balanced tree with the entries of `node`, which may have any number of keys. */
export function balanced<K, V>(node: Node<K, V>): Node<K, V> {
  return node.keys.length > MAX_KEYS ? balanced(branchOf(split(node))) : node;
}

/** Restores the rules of `branch` after its child at `index` gained or lost an entry. */
export function rebalance<K, V>(branch: Branch<K, V>, index: number): void {
  const child = childAt(branch, index);
  if (child.keys.length > MAX_KEYS) {
    replaceChildren(branch, index, 1, split(child));
  } else if (child.keys.length < MAX_KEYS / 4) {
    const first = Math.max(index - 1, 0);
    replaceChildren(branch, first, 2, split(merged(branch.items.slice(first, first + 2))));
  } else {
    branch.keys[index] = greatestKey(child);
  }
}

function replaceChildren<K, V>(
  branch: Branch<K, V>,
  start: number,
  count: number,
  children: Node<K, V>[],
): void {
  branch.items.splice(start, count, ...children);
  branch.keys.splice(start, count, ...children.map(greatestKey));
}

/** The contents of `node`, shared evenly among as few nodes as can hold them. */
function split<K, V>(node: Node<K, V>): Node<K, V>[] {
  const { length } = node.keys;
  const count = Math.ceil(length / MAX_KEYS);
  const edge = (part: number) => Math.floor((part * length) / count);
  return Array.from({ length: count }, (_, part) => partOf(node, edge(part), edge(part + 1)));
}

function partOf<K, V>(node: Node<K, V>, from: number, to?: number): Node<K, V> {
  if (!node.leaf) return branchOf(node.items.slice(from, to));
  const { keys, originals, items } = node;
  return leafOf(keys.slice(from, to), originals.slice(from, to), items.slice(from, to));
}

/** One node with the contents of `siblings`, which are all leaves or all branches. */
function merged<K, V>(siblings: Node<K, V>[]): Node<K, V> {
  const items = joined<unknown>(siblings.map((node) => node.items));
  if (!siblings[0]?.leaf) return branchOf(items as Node<K, V>[]);
  const keys = joined(siblings.map((node) => node.keys));
  return leafOf(keys, joined(siblings.map((node) => node.originals)), items as V[]);
}

/** `flat` does the same, many times more slowly. */
function joined<T>(arrays: readonly T[][]): T[] {
  return ([] as T[]).concat(...arrays);
}
