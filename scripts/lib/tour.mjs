// Uses each entry point in the ways that rewritten syntax could break, and prints the results.
import * as abc from "collections-abc";
import * as async from "collections-abc/async";
import * as itertools from "collections-abc/itertools";
import * as testing from "collections-abc/testing";

const show = (...values) => console.log(JSON.stringify(values));

function showError(action) {
  try {
    show(action());
  } catch (error) {
    show(error.name, error.message, error instanceof Error);
  }
}

function containers() {
  const Point = abc.namedtuple()("Point", ["x", "y"]);
  const point = new Point(1, 2);
  show(point, point.y, point instanceof Point, abc.equals(point, abc.tuple(1, 2)));
  show(new abc.Counter([abc.tuple(1), abc.tuple(1)]).mostCommon());
  show(new abc.ChainMap([{ a: 1 }, { a: 2, b: 3 }]), new abc.Heap([3, 1, 2]).pop());
  show(new abc.DefaultDict(() => 7).get("a"), new abc.FrozenSet([1]), new abc.FrozenDict({ a: 1 }));
  show([...new abc.SortedList([2, 1, 2])], new abc.PriorityDict({ a: 2, b: 1 }).popItem());
  show([...new abc.KeyedSet(Math.abs, [1, -1, 2]).copy()]);
  show(abc.flattenToArray(["ab", [new Set([1])]]));
  showError(() => new abc.OrderedDict().pop("missing"));
  showError(() => new abc.Deque("text"));
  showError(() => abc.tuple(1).push(2));
}

function laws() {
  const [values, keys, runs] = [[1, 2, 3], ["a", "b", "c"], 3];
  const suites = [
    testing.mutableSequenceLaws({ create: (items) => new abc.Deque(items), values, runs }),
    ...[abc.OrderedSet, abc.SortedSet].map((Class) =>
      testing.mutableSetLaws({ create: (items) => new Class(items), values, runs }),
    ),
    ...[abc.OrderedDict, abc.SortedDict].map((Class) =>
      testing.mutableMappingLaws({ create: (items) => new Class(items), keys, values, runs }),
    ),
  ];
  for (const law of suites.flat()) if (!law.skipped) show(law.name, law.run());
}

function subclasses() {
  class Squares extends abc.AbstractSequence {
    length = 3;
    getItem(index) {
      return index ** 2;
    }
  }
  show([...new Squares()], new Squares().at(-1), abc.isSequence(new Squares()));
  class Unfinished extends abc.AbstractSet {}
  showError(() => new Unfinished().size);
}

function pipelines() {
  const { chain, map, product, range, take } = itertools;
  const negatives = map(range(9), (n) => -n);
  show([...product(take(negatives, 2), chain([1], new Set([2])))]);
  const once = map([1].values(), String);
  showError(() => [...once, ...once]);
}

async function asyncPipelines() {
  const { batched, flatMap, map, paginate, take, toArray, unique } = async;
  show(await toArray([1, 2]));
  const ids = paginate(async (page) => ({ rows: [page, page + 1], next: page + 1 }), { start: 0 });
  const doubled = map(unique(ids), async (id) => 2 * id, { concurrency: 2, ordered: false });
  show(await toArray(batched(take(doubled, 5), 2, { maxWait: 60_000 })));
  show(await toArray(take(ids.pages(), 1)));

  async function* twice(n) {
    try {
      yield* [n, n];
    } finally {
      show("closed", n);
    }
  }
  for await (const n of flatMap([1, 2], twice)) if (n === 2) break;

  class Ones extends abc.AbstractAsyncIterator {
    async next() {
      return { done: false, value: 1 };
    }
  }
  class Twos extends abc.AbstractAsyncGenerator {
    async next() {
      return { done: false, value: 2 };
    }
    async throw(error) {
      throw error;
    }
  }
  show(await toArray(take(new Ones(), 2)), await toArray(take(new Twos(), 2)));
  show(abc.isAsyncIterator(new Ones()), abc.isAsyncGenerator(new Twos()));
}

containers();
laws();
subclasses();
pipelines();
asyncPipelines().then(() => console.log("finished"));
