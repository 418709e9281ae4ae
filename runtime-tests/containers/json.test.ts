// Users store these strings. A release that changes one, or cannot read one, breaks them.
import {
  ChainMap,
  Counter,
  DefaultDict,
  Deque,
  namedtuple,
  OrderedDict,
  OrderedSet,
  PriorityDict,
  SortedDict,
  SortedList,
  tuple,
} from "collections-abc";
import { expect, test } from "vitest";

const Point = namedtuple()("Point", ["x", "y"]);
const mixedKeys = () => new OrderedDict().set("b", 1).set(2, 2).set("2", 3).set("1", 4);
const MIXED_KEYS = '[["b",1],[2,2],["2",3],["1",4]]';
const layers = () => new ChainMap([new OrderedDict({ a: 1 }), new OrderedDict({ b: 2, a: 0 })]);

test.each([
  ["Deque", new Deque([1, 2, "3"], { maxLength: 2 }), '[2,"3"]', (data) => new Deque(data)],
  ["OrderedSet", new OrderedSet([2, "2", 1]), '[2,"2",1]', (data) => new OrderedSet(data)],
  ["OrderedDict", mixedKeys(), MIXED_KEYS, (data) => new OrderedDict(data)],
  [
    "DefaultDict",
    new DefaultDict(Number, mixedKeys()),
    MIXED_KEYS,
    (data) => new DefaultDict(Number, data),
  ],
  ["Counter", new Counter(mixedKeys()), MIXED_KEYS, Counter.fromEntries],
  ["Counter below 1", new Counter({ a: 0, b: -1.5 }), '[["a",0],["b",-1.5]]', Counter.fromEntries],
  ["ChainMap", layers(), '[["b",2],["a",1]]', (data) => new ChainMap([new OrderedDict(data)])],
  [
    "SortedDict",
    new SortedDict().set(10, "a").set(9, "b"),
    '[[9,"b"],[10,"a"]]',
    (data) => new SortedDict(data),
  ],
  [
    "PriorityDict",
    new PriorityDict({ b: 1, a: 1, c: 0 }),
    '[["c",0],["b",1],["a",1]]',
    (data) => new PriorityDict(data),
  ],
  ["SortedList", new SortedList([10, 9, 10]), "[9,10,10]", (data) => new SortedList(data)],
  ["tuple", tuple(1, "a"), '[1,"a"]', (data) => tuple(...data)],
  ["namedtuple", new Point(1, 2), "[1,2]", Point.make],
  [
    "tuple keys",
    new Counter([tuple("a", 1), tuple("a", 1)]),
    '[[["a",1],2]]',
    (data) => Counter.fromEntries(data.map(([key, count]) => [tuple(...key), count])),
  ],
])("%s is stored as it always was, and reads back", (_, original, stored, read) => {
  expect(JSON.stringify(original)).toBe(stored);
  const restored = read(JSON.parse(stored));
  expect(restored.constructor).toBe(original.constructor);
  expect([...restored]).toStrictEqual([...original]);
  expect(restored.equals(original)).toBe(true);
});

test("a limit, layers and field names are stored as the manual shows", () => {
  const deque = new Deque([1], { maxLength: 2 });
  const parts = {
    deque: { items: deque, maxLength: deque.maxLength },
    layers: layers().maps.map((map) => [...map]),
    point: new Point(1, 2).asObject(),
  };
  const stored =
    '{"deque":{"items":[1],"maxLength":2},"layers":[[["a",1]],[["b",2],["a",0]]],"point":{"x":1,"y":2}}';
  expect(JSON.stringify(parts)).toBe(stored);
  const data = JSON.parse(stored);
  expect([
    new Deque(data.deque.items, { maxLength: data.deque.maxLength }),
    new ChainMap(data.layers.map((entries) => new OrderedDict(entries))),
    Point.make(data.point),
  ]).toStrictEqual([deque, layers(), new Point(1, 2)]);
});
