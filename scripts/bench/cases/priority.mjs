import { mixedLists, shuffled } from "../inputs.mjs";

// No popular package is a mapping from item to priority. So each peer has a `Map` beside it, and a
// serial number for ties, as its users would write. `set` only lowers a priority, which is all that a
// Fibonacci heap offers.
const byPriority = (a, b) => a.priority - b.priority || a.serial - b.serial;

const queues = {
  async ours() {
    const { PriorityDict } = await import("collections-abc");
    return () => new PriorityDict();
  },
  async "fibonacci-heap"() {
    const { FibonacciHeap } = await import("@tyriar/fibonacci-heap");
    return () => {
      const heap = new FibonacciHeap((a, b) => byPriority(a.key, b.key));
      const nodes = new Map();
      let serial = 0;
      return {
        set(item, priority) {
          const [node, key] = [nodes.get(item), { priority, serial: serial++ }];
          if (node) heap.decreaseKey(node, key);
          else nodes.set(item, heap.insert(key, item));
        },
        delete(item) {
          heap.delete(nodes.get(item));
          nodes.delete(item);
        },
        popItem() {
          const { key, value } = heap.extractMinimum();
          nodes.delete(value);
          return [value, key.priority];
        },
      };
    };
  },
  async "js-sdsl"() {
    const { OrderedSet } = await import("js-sdsl");
    return () => {
      const tree = new OrderedSet([], byPriority);
      const entries = new Map();
      let serial = 0;
      return {
        set(item, priority) {
          const [old, entry] = [entries.get(item), { item, priority, serial: serial++ }];
          if (old) tree.eraseElementByKey(old);
          tree.insert(entry);
          entries.set(item, entry);
        },
        delete(item) {
          tree.eraseElementByKey(entries.get(item));
          entries.delete(item);
        },
        popItem() {
          const { item, priority } = tree.front();
          tree.eraseElementByIterator(tree.begin());
          entries.delete(item);
          return [item, priority];
        },
      };
    };
  },
  // It leaves cancelled entries in the heap, and skips them when they reach the front.
  async tinyqueue() {
    const { default: TinyQueue } = await import("tinyqueue");
    return () => {
      const heap = new TinyQueue([], byPriority);
      const entries = new Map();
      let serial = 0;
      return {
        set(item, priority) {
          const entry = { item, priority, serial: serial++ };
          heap.push(entry);
          entries.set(item, entry);
        },
        delete: (item) => entries.delete(item),
        popItem() {
          let entry = heap.pop();
          while (entries.get(entry.item) !== entry) entry = heap.pop();
          entries.delete(entry.item);
          return [entry.item, entry.priority];
        },
      };
    };
  },
};

const scheduling = (make) => (items) => {
  const queue = make();
  const { length } = items;
  for (let n = 0; n < length; n++) queue.set(items[n], (n * 7919) % 10_007);
  for (let n = 0; n < length; n += 2) queue.set(items[n], ((n * 7919) % 10_007) - 1 - (n % 5000));
  for (let n = 0; n < length; n += 4) queue.delete(items[n + 1]);
  let digest = 0;
  for (let n = 0; n < length * 0.75; n++) digest = (digest * 31 + queue.popItem()[0]) | 0;
  return digest;
};

export default [
  {
    name: "PriorityDict set, re-rank, cancel and pop, 100,000",
    target: 1,
    input: () => shuffled(100_000),
    warmUp: () => mixedLists(2000).slice(0, 3),
    contenders: Object.fromEntries(
      Object.entries(queues).map(([name, load]) => [name, async () => scheduling(await load())]),
    ),
  },
];
