/** A node is split when it has more keys than this, and merged when it has less than a quarter. */
export const MAX_KEYS = 128;

/** Entries, in order. */
export interface Leaf<K, V> {
  readonly leaf: true;
  readonly keys: K[];
  readonly items: V[];
  size: number;
}

/** Nodes, in order, each beside its greatest key. `size` counts the entries under them all. */
export interface Branch<K, V> {
  readonly leaf: false;
  readonly keys: K[];
  readonly items: Node<K, V>[];
  size: number;
}

/** A node of a counted B+ tree. Leaves are not linked: a chain would overflow a recursive walker. */
export type Node<K, V> = Leaf<K, V> | Branch<K, V>;

/** A leaf with these entries. */
export function leafOf<K, V>(keys: K[], items: V[]): Leaf<K, V> {
  return { leaf: true, keys, items, size: keys.length };
}

/** A branch over `items`. */
export function branchOf<K, V>(items: Node<K, V>[]): Branch<K, V> {
  return {
    leaf: false,
    keys: items.map(greatestKey),
    items,
    size: sizeBefore(items, items.length),
  };
}

/** The last key of a node that is not empty. */
function greatestKey<K, V>(node: Node<K, V>): K {
  return node.keys[node.keys.length - 1] as K;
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

/** A copy of `node` and all the nodes under it. */
export function copyOf<K, V>(node: Node<K, V>): Node<K, V> {
  return node.leaf ? leafOf([...node.keys], [...node.items]) : branchOf(node.items.map(copyOf));
}

/** Mends `branch` after its child at `index` gained or lost an entry. */
export function rebalance<K, V>(branch: Branch<K, V>, index: number): void {
  const child = childAt(branch, index);
  if (child.keys.length > MAX_KEYS) redeal(branch, index, 1);
  else if (child.keys.length < MAX_KEYS / 4) redeal(branch, Math.max(index - 1, 0), 2);
  else branch.keys[index] = greatestKey(child);
}

/** Replaces `count` children from `start` with one node that holds all they did, or two halves. */
function redeal<K, V>(branch: Branch<K, V>, start: number, count: 1 | 2): void {
  const old = branch.items.slice(start, start + count);
  const keys = ([] as K[]).concat(...old.map((node) => node.keys));
  const items = ([] as unknown[]).concat(...old.map((node) => node.items));
  // Siblings are of one kind, so their items are too.
  const part = (from: number, to?: number) =>
    childAt(branch, start).leaf
      ? leafOf(keys.slice(from, to), items.slice(from, to) as V[])
      : branchOf(items.slice(from, to) as Node<K, V>[]);
  const half = keys.length >> 1;
  const fresh = keys.length > MAX_KEYS ? [part(0, half), part(half)] : [part(0)];
  branch.items.splice(start, count, ...fresh);
  branch.keys.splice(start, count, ...fresh.map(greatestKey));
}
