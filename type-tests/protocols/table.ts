// The protocol table, written once. The compiler checks each cell against the type, and
// runtime-tests/protocols/table.test.ts puts the same value to the guard, so the two cannot drift.
import * as abc from "collections-abc";

interface Cell {
  readonly protocol: string;
  readonly label: string;
  readonly guard: (value: unknown) => boolean;
  readonly value: unknown;
  readonly accepted: boolean;
}

interface Row<Protocol> {
  accepts(label: string, value: Protocol): Row<Protocol>;
  /** Compiles only if `value` is not assignable to the protocol. */
  refuses<V>(label: string, value: V & ([V] extends [Protocol] ? never : unknown)): Row<Protocol>;
}

function* generate() {
  yield "a";
}

async function* generateAsync() {
  yield "a";
}

class Fresh {
  *[Symbol.iterator]() {
    yield "a";
  }
}

class Stream extends Fresh {
  readonly [abc.REITERABLE] = false;
}

class SizedStream extends Stream {
  readonly size = 1;
}

class Page extends Fresh {
  readonly [abc.REITERABLE] = true;
  readonly size = 1;
  next() {
    return this;
  }
}

class Word extends Fresh {
  readonly [abc.ATOMIC] = true;
}

class Samples extends Uint8Array {
  readonly [abc.ATOMIC] = false;
}

class Bag extends Set<string> {
  readonly [abc.SET_LIKE] = false;
}

class Table extends Map<string, number> {
  readonly [abc.MAPPING] = false;
}

/** `bytes` makes a `Buffer` where there is one. */
export function protocolTable(document: Document, bytes: () => Uint8Array): Cell[] {
  const cells: Cell[] = [];
  function row<Protocol>(protocol: string, guard: (value: unknown) => boolean): Row<Protocol> {
    const add = (accepted: boolean) => (label: string, value: unknown) => {
      cells.push({ protocol, label, guard, value, accepted });
      return self;
    };
    const self: Row<Protocol> = { accepts: add(true), refuses: add(false) };
    return self;
  }

  const text: string = "abc";
  const boxed = new String(text);
  const array = ["a"];
  const frozen = Object.freeze(["a"]);
  const pair: [string, number] = ["a", 1];
  const floats = new Float64Array(2);
  const set = new Set(array);
  const map = new Map([pair]);
  const headers = new Headers({ a: "1" });
  const nodes = document.querySelectorAll("body");
  const tokens = document.createElement("p").classList;
  const textOrTexts = text as string | string[];
  const bareIterable: Iterable<string> = generate();

  row<Iterable<string>>("Iterable", abc.isIterable)
    .accepts("a string", text)
    .accepts("a generator", generate())
    .refuses("a plain object", { length: 3 })
    .refuses("null", null);

  row<abc.Sized>("Sized", abc.isSized)
    .accepts("a string", text)
    .accepts("an array", array)
    .accepts("a Set", set)
    .accepts("a Map", map)
    .accepts("a Blob", new Blob([text]))
    .refuses("a function", generate)
    .refuses("a class", Fresh)
    .refuses("a size that is text", { size: "XL" });

  row<abc.Container<never>>("Container", abc.isContainer)
    .accepts("a string", text)
    .accepts("an array", array)
    .accepts("a Set", set)
    .accepts("a Map", map)
    .accepts("a WeakSet", new WeakSet())
    .refuses("a generator", generate());

  row<abc.NonStringIterable<string>>("NonStringIterable", abc.isNonStringIterable)
    .accepts("an array", array)
    .accepts("a generator", generate())
    .accepts("Iterable<T>", bareIterable)
    .refuses("a string", text)
    .refuses("a String", boxed)
    .refuses("string | string[]", textOrTexts);

  row<abc.Reiterable<unknown>>("Reiterable", abc.isReiterable)
    .accepts("a string", text)
    .accepts("an array", array)
    .accepts("a Map", map)
    .accepts("Headers", headers)
    .accepts("a class with *[Symbol.iterator]()", new Fresh())
    .accepts("a branded page with a next() of its own", new Page())
    .refuses("a generator", generate())
    .refuses("map.keys()", map.keys())
    .refuses("Iterable<T>", bareIterable)
    .refuses("a stream that opts out", new Stream());

  row<abc.SizedIterable<unknown>>("SizedIterable", abc.isSizedIterable)
    .accepts("an array", array)
    .accepts("a Set", set)
    .accepts("a Map", map)
    .accepts("a NodeList", nodes)
    .accepts("URLSearchParams", new URLSearchParams("a=1"))
    .accepts("a branded page with a next() of its own", new Page())
    .refuses("a string", text)
    .refuses("an iterator", array.values())
    .refuses("an iterator with a length", Object.assign(generate(), { length: 1 }))
    .refuses("a sized stream that opts out", new SizedStream())
    .refuses("Headers", headers);

  row<abc.Collection<unknown>>("Collection", abc.isCollection)
    .accepts("an array", array)
    .accepts("a tuple type", pair)
    .accepts("a typed array", floats)
    .accepts("a Set", set)
    .accepts("a DOMTokenList", tokens)
    .refuses("a string", text)
    .refuses("an iterator", set.values())
    .refuses("a NodeList", nodes);
  row<abc.Collection<[string, number], string>>("Collection", abc.isCollection) //
    .accepts("a Map, as Collection<[K, V], K>", map);

  row<abc.Reversible<unknown>>("Reversible", abc.isReversible)
    .accepts("an array", array)
    .accepts("a class with reversed()", Object.assign(new Fresh(), { reversed: generate }))
    .refuses("a Set", set)
    .refuses("a string", text);

  row<abc.Sequence<unknown>>("Sequence", abc.isSequence)
    .accepts("a readonly array", frozen)
    .accepts("a typed array", floats)
    .refuses("a string", text)
    .refuses("a String", boxed)
    .refuses("a Set", set)
    .refuses("{ length: 3 }", { length: 3 });

  row<abc.MutableSequence<unknown>>("MutableSequence", abc.isMutableSequence)
    .accepts("an array", array)
    .refuses("a readonly array", frozen)
    .refuses("a typed array", floats);

  row<abc.ByteString>("ByteString", abc.isByteString)
    .accepts("a Uint8Array", new Uint8Array(2))
    .accepts("a Buffer", bytes())
    .refuses("number[]", [1, 2])
    .refuses("a Float64Array", floats);

  row<abc.SetLike<unknown>>("SetLike", abc.isSetLike)
    .accepts("a Set", set)
    .accepts("a key view", abc.keysView(map))
    .accepts("an item view", abc.itemsView(map))
    .refuses("a value view", abc.valuesView(map))
    .refuses("an array", array)
    .refuses("a Map", map)
    .refuses("a bag that opts out", new Bag());

  row<abc.MutableSet<unknown>>("MutableSet", abc.isMutableSet)
    .accepts("a Set", set)
    .refuses("a key view", abc.keysView(map))
    .refuses("an array", array)
    .refuses("a Map", map);

  row<abc.Mapping<unknown, unknown>>("Mapping", abc.isMapping)
    .accepts("a Map", map)
    .refuses("a plain object", { a: 1 })
    .refuses("a WeakMap", new WeakMap())
    .refuses("a Set", set)
    .refuses("a table that opts out", new Table());

  row<abc.MutableMapping<unknown, unknown>>("MutableMapping", abc.isMutableMapping)
    .accepts("a Map", map)
    .refuses("a plain object", { a: 1 })
    .refuses("a WeakMap", new WeakMap());

  row<abc.MappingView>("MappingView", abc.isMappingView)
    .accepts("a key view", abc.keysView(map))
    .accepts("a value view", abc.valuesView(map))
    .accepts("an item view", abc.itemsView(map))
    .refuses("map.keys()", map.keys())
    .refuses("a Set", set);

  abc.register(Polygon, abc.ATOMIC);
  row<abc.AtomicIterable>("AtomicIterable", abc.isAtomicIterable)
    .accepts("a string", text)
    .accepts("a String", boxed)
    .accepts("a Uint8Array", new Uint8Array(2))
    .accepts("a branded iterable", new Word())
    .accepts("a registered class", new Polygon())
    .refuses("bytes that opt out", new Samples(2))
    .refuses("an array", array)
    .refuses("a Float64Array", floats);

  row<abc.Hashable>("Hashable", abc.isHashable)
    .accepts("hashCode and equals", { hashCode: () => 1, equals: () => true })
    .refuses("equals alone", { equals: () => true })
    .refuses("an array", array);

  row<abc.Callable>("Callable", abc.isCallable)
    .accepts("a function", (a: string, b: number) => a + b)
    .refuses("an object", {});

  row<abc.Awaitable<unknown>>("Awaitable", abc.isAwaitable)
    .accepts("a promise", Promise.resolve(1))
    // biome-ignore lint/suspicious/noThenProperty: a thenable is the point.
    .accepts("a thenable", { then: () => Promise.reject() })
    .refuses("an async function", async () => 1);

  row<Iterator<string>>("Iterator", abc.isIterator)
    .accepts("an array's iterator", array.values())
    .accepts("next() alone", { next: () => ({ value: "a" }) })
    .refuses("an array", array)
    .refuses("a branded page", new Page())
    .refuses("an async generator", generateAsync());

  row<Generator<string>>("Generator", abc.isGenerator)
    .accepts("a generator", generate())
    .refuses("an array's iterator", array.values())
    .refuses("a generator function", generate)
    .refuses("an async generator", generateAsync());

  row<AsyncIterable<string>>("AsyncIterable", abc.isAsyncIterable)
    .accepts("an async generator", generateAsync())
    .accepts("a source of them", { [Symbol.asyncIterator]: generateAsync })
    .refuses("an array", array);

  row<AsyncIterator<string>>("AsyncIterator", abc.isAsyncIterator)
    .accepts("an async generator", generateAsync())
    .refuses("a source of them", { [Symbol.asyncIterator]: generateAsync })
    .refuses("a generator", generate());

  row<AsyncGenerator<string>>("AsyncGenerator", abc.isAsyncGenerator)
    .accepts("an async generator", generateAsync())
    .refuses("a generator", generate());

  return cells;
}

export class Polygon extends Fresh {
  readonly corners = 3;
}

declare module "collections-abc" {
  interface AtomicTypes {
    polygon: Polygon;
  }
}
