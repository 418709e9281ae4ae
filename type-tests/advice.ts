// The fixes that run-time messages name. The compiler checks each here, and
// runtime-tests/advice.test.ts draws the message and runs the fix.
import * as abc from "collections-abc";
import { toReiterable, tuples, zip } from "collections-abc/itertools";

interface Advice {
  readonly says: string;
  readonly mistake: () => unknown;
  readonly fix: () => unknown;
  /** What the fix gives, as JSON. */
  readonly gives: unknown;
}

const row = (says: string, mistake: () => unknown, fix: () => unknown, gives: unknown): Advice => ({
  says,
  mistake,
  fix,
  gives,
});

/** What plain JavaScript could pass. */
const wrong = (value: unknown) => value as never;
const it = () => ["a", "b"].values();
const text = "ab";
const loop: unknown[] = [1];
loop.push(loop);
const tiedRows = [1, 1].map((priority): [number, object] => [priority, {}]);

class Limited extends abc.OrderedSet<string> {
  constructor(readonly limit: number) {
    super();
  }
}

class Mended extends Limited {
  protected override fromIterable(values: readonly string[]): this {
    const set = new Mended(this.limit);
    set.update(values);
    return set as this;
  }
}

class Caseless extends Map<string, number> {
  override has(key: string) {
    return super.has(key.toLowerCase());
  }
}

class Stating extends Caseless {
  [abc.STORED_KEY](key: string) {
    return key.toLowerCase();
  }
}

function drain(deque: abc.Deque<number>, pass: Iterable<number>): number {
  for (const _ of pass) deque.pop();
  return deque.length;
}

const pair = () => new abc.Deque([1, 2]);
const full = () => new abc.Deque([1], { maxLength: 1 });
const set = new abc.OrderedSet(["a"]);
const frozen = new abc.ChainMap([new abc.FrozenDict({ a: 1 })]);

export const advice: readonly Advice[] = [
  row(
    "pass [...it]",
    () => abc.len(wrong(it())),
    () => [abc.len([...it()]), abc.index([...it()], "b"), ...abc.reversed([...it()])],
    [2, 1, "b", "a"],
  ),
  row(
    "or toReiterable(it)",
    () => abc.contains(wrong(it()), "a"),
    () => [abc.contains(toReiterable(it()), "a"), abc.count(toReiterable(it()), "a")],
    [true, 1],
  ),
  row(
    "pass [text], or [...text]",
    () => new abc.Deque(wrong(text)),
    () => [new abc.Deque([text]), new abc.Deque([...text])],
    [["ab"], ["a", "b"]],
  ),
  row(
    "OrderedDict.fromKeys([text], value)",
    () => new abc.SortedDict(wrong(text)),
    () =>
      [[text], [...text]].map((keys) => new abc.SortedDict(abc.OrderedDict.fromKeys(keys, 0)).size),
    [1, 2],
  ),
  row(
    "pass new Set(values)",
    () => set.union(wrong(["b"])),
    () => [...set.union(new Set(["b"]))],
    ["a", "b"],
  ),
  row(
    "new Set([text]), or new Set([...text])",
    () => set.union(wrong(text)),
    () => [new Set([text]), new Set([...text])].map((other) => set.union(other).size),
    [2, 2],
  ),
  row(
    "new Map(Object.entries(object))",
    () => abc.keysView(wrong({ a: 1 })),
    () => abc.keysView(new Map(Object.entries({ a: 1 }))),
    ["a"],
  ),
  row(
    "override fromIterable(values) in Limited to return new Limited(…) as this",
    () => new Limited(9).or(["a"]),
    () => new Mended(9).or(["a"]),
    ["a"],
  ),
  row(
    "a method [STORED_KEY](key)",
    () => abc.keysView(new Caseless([["a", 1]])).sub(["A"]),
    () => abc.keysView(new Stating([["a", 1]])).sub(["A"]).size,
    0,
  ),
  row(
    "pass tuples(rows)",
    () => new abc.Counter(wrong(zip([1, 1], [2, 2]))),
    () => new abc.Counter(tuples(zip([1, 1], [2, 2]))),
    [[[1, 2], 2]],
  ),
  row(
    "use its text, such as bytes.join()",
    () => new abc.OrderedSet([abc.tuple(new Uint8Array(2))]),
    () => new abc.OrderedSet([1, 2].map(() => abc.tuple(new Uint8Array(2).join()))),
    [["0,0"]],
  ),
  row(
    "or new FrozenSet(set)",
    () => abc.hash(new Set([1])),
    () => Number.isInteger(abc.hash(new abc.FrozenSet(new Set([1])))),
    true,
  ),
  row(
    "or new FrozenDict(mapping)",
    () => abc.hash(new Map([[1, 1]])),
    () => Number.isInteger(abc.hash(new abc.FrozenDict(new Map([[1, 1]])))),
    true,
  ),
  row(
    "use tuple(…)",
    () => abc.hash([1]),
    () => Number.isInteger(abc.hash(abc.tuple(...[1]))),
    true,
  ),
  row(
    "pass [...result]",
    () => JSON.stringify(abc.flatten([1])),
    () => [...abc.flatten([1])],
    [1],
  ),
  row(
    "limit depth",
    () => abc.flattenToArray(loop),
    () => abc.flattenToArray(loop, { depth: 2 }).length,
    4,
  ),
  row(
    "make it atomic",
    () => abc.flattenToArray([loop]),
    () =>
      abc.flattenToArray([loop], { atomics: abc.defaultAtomics.with((value) => value === loop) })
        .length,
    1,
  ),
  row(
    "raise that",
    () => abc.flattenToArray([[1]], { maxDepth: 1 }),
    () => abc.flattenToArray([[1]], { maxDepth: 2 }),
    [1],
  ),
  row(
    "iterate a copy: [...deque]",
    () => [pair()].map((deque) => drain(deque, deque)),
    () => [pair()].map((deque) => drain(deque, [...deque])),
    [0],
  ),
  row(
    "remove items first",
    () => full().insert(0, 2),
    () => [full()].map((deque) => [deque.pop(), deque.splice(0, 0, 2), deque]),
    [[1, [], [2]]],
  ),
  row(
    "use push",
    () => new abc.Heap<number>().replace(1),
    () => new abc.Heap<number>().push(1),
    1,
  ),
  row(
    "pass { default }",
    () => abc.min([]),
    () => abc.min([], { default: 0 }),
    0,
  ),
  row(
    "pass { compare }",
    () => abc.sorted([1], wrong(abc.compare)),
    () => abc.sorted([2, 1], { compare: abc.compare }),
    [1, 2],
  ),
  row(
    "pass { key }",
    () => abc.sorted([30, 10], wrong(Math.abs)),
    () => abc.sorted([30, -20, 10], { key: Math.abs }),
    [10, -20, 30],
  ),
  row(
    "call new Heap([], { key })",
    () => new abc.Heap(wrong({ key: Math.abs })),
    () => new abc.Heap<number>([], { key: Math.abs }).push(1),
    1,
  ),
  row(
    "pass { key: (row) => row[0] }",
    () => new abc.Heap(tiedRows).pop(),
    () => new abc.Heap(tiedRows, { key: (row) => row[0] }).pop(),
    [1, {}],
  ),
  row(
    "convert them to one type with { key }",
    () => abc.sorted([10, "9"]),
    () => abc.sorted([10, "9"], { key: Number }),
    ["9", 10],
  ),
  row(
    "replace it with { key }",
    () => abc.sorted([1, null]),
    () => abc.sorted([1, null], { key: (n) => n ?? 0 }),
    [null, 1],
  ),
  row(
    "a compare function that returns a number",
    () => abc.sorted([10, "9"]),
    () => abc.sorted([10, "9"], { compare: (a, b) => Number(a) - Number(b) }),
    ["9", 10],
  ),
  row(
    "pass [mapping]",
    () => new abc.ChainMap(wrong({ a: 1 })),
    () => new abc.ChainMap([{ a: 1 }]),
    [["a", 1]],
  ),
  row(
    "write to newChild()",
    () => frozen.set("a", 2),
    () => frozen.newChild().set("a", 2),
    [["a", 2]],
  ),
  row(
    "pass new ObjectMapping(object)",
    () => new abc.MappingProxy(wrong({ a: 1 })),
    () => new abc.MappingProxy(new abc.ObjectMapping({ a: 1 })),
    [["a", 1]],
  ),
  row(
    "change a copy()",
    () => new abc.ObjectMapping(Object.freeze({})).set("a", 1),
    () => new abc.ObjectMapping(Object.freeze({})).copy().set("a", 1),
    [["a", 1]],
  ),
  row(
    "call namedtuple()(name, fields)",
    () => Reflect.apply(abc.namedtuple, undefined, ["P", ["x"]]),
    () => abc.namedtuple()("P", ["x"]).fields,
    ["x"],
  ),
  row(
    "pass { rename: true }",
    () => abc.namedtuple()("P", ["x", "x"]),
    () => abc.namedtuple()("P", ["x", "x"], { rename: true }).fields,
    ["x", "_1"],
  ),
];
