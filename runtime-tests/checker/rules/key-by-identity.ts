import { testSnippets } from "../harness.js";

const native = (body: string) =>
  `(seen: Set<object>, map: ReadonlyMap<object, 1>, list: object[], x: number) => { ${body} };`;
const ours = (body: string) => `
  import { Counter, grouped, KeyedDict, KeyedSet, OrderedDict, OrderedSet, PriorityDict, SortedList, tuple } from "collections-abc/index.js";
  import { batched, filter, map, pairwise, take, zip } from "collections-abc/itertools/index.js";
  ${body}`;

testSnippets("key-by-identity", {
  "a new array is not in a set": native("seen.has(»[x, 1]); seen.delete(»[x, 1] as const);"),
  "a new object is not in a map": native("map.get(»{ x }); new WeakMap().has(»new Date());"),
  "nor in a list": native("list.includes(»[1]); list.indexOf(»flag ? {} : []);"),
  "nor is what a function makes": native("const at = (y: number) => [x, y]; seen.has(»at(1));"),
  "nor a constant that is stored only later": native(
    "const key = [x]; if (key.length && !seen.has(»key)) seen.add(key);",
  ),
  "or on a path that has left": native(
    "const key = [x]; if (flag) return log(key); map.get(»key);",
  ),
  "one that was stored is found": native("const key = [x]; seen.add(key); seen.has(key);"),
  "so is one from an earlier round": native(
    "const key = [x]; while (flag) if (!seen.has(key)) seen.add(key);",
  ),
  "so is one that a hoisted function stores": native(
    "const key = [x]; add(); seen.has(key); function add() { seen.add(key); }",
  ),
  "so is a value that may be old": native(
    "seen.has(list[0] ?? {}); (key: object) => seen.has(key);",
  ),
  "so is an interned one": native(
    "class Id { constructor() { return list[0]; } } seen.has(new Id());",
  ),
  "storing a new object is no fault": native(
    "seen.add([x]); list.push({ x }); new Map().set({}, 1);",
  ),
  "another get may do as it likes": `class Grid extends Map { get(at: number[]) {} } new Grid().get([1]); Reflect.has({}, name);`,
  "a set cannot drop repeated rows": `[...new Set(»ids.map((id) => [id]))]; new Set(»ids.map((id) => ({ id }))).size;`,
  "but it can hold them": `const all = new Set(ids.map((id) => ({ id }))); [...new Set(ids.map(String))];`,
  "our containers need a tuple": ours(
    "new OrderedSet().has(»[1]); new OrderedDict().get(»{}); new Counter<unknown>().increment(»[1]);",
  ),
  "and find one": ours(
    "new OrderedSet().has(tuple(1)); new Counter<unknown>().increment(tuple(1));",
  ),
  "which a built-in does not": ours("new Set().has(»tuple(1));"),
  "a PriorityDict and the result of grouped need a tuple too": ours(
    "new PriorityDict<object>().delete(»[1]); grouped(ids, (id): object => tuple(id)).get(»[1]);",
  ),
  "a keyed or sorted container finds a new object": ours(`
    const set = new KeyedSet((p: number[]) => p.join()), dict = new KeyedDict((p: object) => String(p));
    set.has([1]); set.delete([1]); set.update(zip(ids, ids)); dict.get({}); dict.keys().has({});
    new KeyedSet(String, zip(ids, ids)).size; new SortedList([[1]]).includes([1]);`),
  "also where it is declared as a Set or a Map": ours(`
    const set: ReadonlySet<object> = new KeyedSet<object>(String); set.has({});
    class A { map: Map<object, 1>; constructor() { this.map = new KeyedDict<object, 1>(String); } f() { this.map.get({}); } }
    (either: Set<object> | KeyedSet<object>) => either.has({});`),
  "an OrderedSet that is declared as a Set finds a tuple": ours(
    "const set: Set<object> = new OrderedSet<object>(); set.has(tuple(1)); set.has(»[1]);",
  ),
  "a Counter counts new rows apart": ours(
    "new Counter(»zip(ids, ids)); new Counter(»map(ids, (id) => [id]));",
  ),
  "also later, and from a copy": ours(
    "const rows = [...pairwise(ids)].filter(Boolean); new Counter<unknown>().update(»rows);",
  ),
  "but not tuples, strings or old objects": ours(
    "new Counter(map(ids, (id) => tuple(id))); new Counter(ids.map(String)); (rows: 1[][]) => new Counter(rows);",
  ),
  "rows stay new when some are dropped": ours(
    "new Counter(»take(batched(ids, 2), 3)); new Counter(»filter(batched(ids, 2), Boolean));",
  ),
  "entries are no items": ours(
    "Counter.fromEntries(zip(names, ids)); new OrderedDict(zip(names, ids));",
  ),
});
