// Each fix that a message of the pipelines names. The type tests compile it, and a run-time test runs it.
import * as piped from "collections-abc/async";
import * as it from "collections-abc/itertools";

/** A call that `fails` with a message that `says` a fix, and what the `fixed` call `gives`, as JSON. */
export interface Advice {
  readonly fails: () => unknown;
  readonly says: string;
  readonly fixed: () => unknown;
  readonly gives: string;
}

function* numbers() {
  yield* [1, 2];
}
async function* stream() {
  yield* [1, 2];
}
const { toArray } = piped;
const twice = <T>(values: Iterable<T>) => [[...it.take(values, 1)], [...it.take(values, 1)]];
const twiceAsync = async <T>(values: AsyncIterable<T>) => [
  await toArray(values),
  await toArray(values),
];
/** A value that the compiler would reject. */
const untyped = (value: unknown) => value as never;

/** The places that reject a string, each given `many` where it wants many values. */
const WANT_MANY: ((many: string[]) => unknown)[] = [
  (many) => [...it.take(many, 9)],
  (many) => [...it.flatMap([0], () => many)],
  (many) => [...it.reiterable(() => many)],
  (many) => [...it.tuples([many])].flat(),
  (many) => toArray(it.paginate(() => ({ rows: many }))),
  (many) => toArray(piped.take(many, 9)),
  (many) => toArray(piped.flatMap([0], async () => many)),
  (many) => toArray(piped.reiterable(() => many)),
];
const text = "ab";

const words = [["pear", "fig"], ["banana"]];
const records = [{ id: 1 }, { id: 2 }];
const byId = (a: { id: number }, b: { id: number }) => a.id - b.id;
const pageAt = (page: number) => ({ rows: page < 3 ? [page] : [], next: page + 1 });

// biome-ignore format: a table
export const ADVICE: readonly Advice[] = [
  ...WANT_MANY.flatMap((call) => [
    { fails: () => call(untyped(text)), says: "pass [text]", fixed: () => call([text]), gives: '["ab"]' },
    { fails: () => call(untyped(text)), says: "[...text]", fixed: () => call([...text]), gives: '["a","b"]' },
  ]),
  {
    fails: () => twice(numbers()), says: "share one toReiterable(input)",
    fixed: () => twice(it.toReiterable(numbers())), gives: "[[1],[1]]",
  },
  {
    fails: () => twice(numbers()), says: "pass borrow(input) to read it in parts",
    fixed: (input = numbers()) => [[...it.take(it.borrow(input), 1)], [...it.take(input, 1)]], gives: "[[1],[2]]",
  },
  {
    fails: () => twiceAsync(stream()), says: "share one toReiterable(input)",
    fixed: () => twiceAsync(piped.toReiterable(stream())), gives: "[[1,2],[1,2]]",
  },
  {
    fails: () => twiceAsync(stream()), says: "open it for each iteration with reiterable(() => …)",
    fixed: () => twiceAsync(piped.reiterable(() => stream())), gives: "[[1,2],[1,2]]",
  },
  {
    fails: () => it.reiterable(it.pairwise<number>, numbers()), says: "pass [...it]",
    fixed: () => twice(it.reiterable(it.pairwise<number>, [...numbers()])), gives: "[[[1,2]],[[1,2]]]",
  },
  {
    fails: () => it.reiterable(it.pairwise<number>, numbers()), says: "toReiterable(it)",
    fixed: () => twice(it.reiterable(it.pairwise<number>, it.toReiterable(numbers()))), gives: "[[[1,2]],[[1,2]]]",
  },
  {
    fails: () => piped.reiterable(toArray<number>, stream()), says: "pass toReiterable(it)",
    fixed: () => twiceAsync(piped.reiterable(toArray<number>, piped.toReiterable(stream()))), gives: "[[1,2],[1,2]]",
  },
  {
    fails: () => piped.reiterable(toArray<number>, stream()), says: "make it inside generate",
    fixed: () => twiceAsync(piped.reiterable(() => toArray(stream()))), gives: "[[1,2],[1,2]]",
  },
  {
    fails: () => it.take(untyped(stream()), 1), says: "import take from collections-abc/async",
    fixed: () => toArray(piped.take(stream(), 1)), gives: "[1]",
  },
  {
    fails: () => it.pairwise(untyped(stream())), says: "await toArray(it)",
    fixed: async () => [...it.pairwise(await toArray(stream()))], gives: "[[1,2]]",
  },
  {
    fails: () => [...it.reiterable(untyped(stream))], says: "import reiterable from collections-abc/async",
    fixed: () => toArray(piped.reiterable(stream)), gives: "[1,2]",
  },
  {
    fails: () => [...it.take(untyped({ [Symbol.iterator]: stream }), 1)], says: "give the source a Symbol.asyncIterator method",
    fixed: () => toArray(piped.take({ [Symbol.asyncIterator]: stream }, 1)), gives: "[1]",
  },
  {
    fails: () => piped.take(untyped(toArray(stream())), 1), says: "await it first",
    fixed: async () => toArray(piped.take(await toArray(stream()), 1)), gives: "[1]",
  },
  {
    fails: () => JSON.stringify(it.take([1], 1)), says: "pass [...result]",
    fixed: () => JSON.stringify([...it.take([1], 1)]), gives: '"[1]"',
  },
  {
    fails: () => JSON.stringify(piped.take([1], 1)), says: "pass await toArray(result)",
    fixed: async () => JSON.stringify(await toArray(piped.take([1], 1))), gives: '"[1]"',
  },
  {
    fails: () => [...it.accumulate(untyped(["a", "b"]))], says: "pass a function that combines them",
    fixed: () => [...it.accumulate(["a", "b"], (all, next) => all + next)], gives: '["a","ab"]',
  },
  {
    fails: () => [...it.take(it.count(2 ** 53), 1)], says: "use bigints",
    fixed: () => [...it.take(it.count(2n ** 53n), 2)].join(), gives: '"9007199254740992,9007199254740993"',
  },
  {
    fails: () => it.range(7, 9, 0), says: "use repeat for one value",
    fixed: () => [...it.repeat(7, 2)], gives: "[7,7]",
  },
  {
    fails: () => [...it.zip([1, 2], [3], { strict: true })], says: "leave out strict",
    fixed: () => [...it.zip([1, 2], [3])], gives: "[[1,3]]",
  },
  {
    fails: () => [...it.zip([1, 2], [3], { strict: true })], says: "use zipLongest to fill in",
    fixed: () => [...it.zipLongest([1, 2], [3], { fillValue: 0 })], gives: "[[1,3],[2,0]]",
  },
  {
    fails: () => toArray(piped.zip(stream(), [3], { strict: true })), says: "leave out strict",
    fixed: () => toArray(piped.zip(stream(), [3])), gives: "[[1,3]]",
  },
  {
    fails: () => it.unique(it.pairwise([1, 1, 1])), says: "pass tuples(rows)",
    fixed: () => [...it.unique(it.tuples(it.pairwise([1, 1, 1])))], gives: "[[1,1]]",
  },
  {
    fails: () => [...it.merge(...words)], says: "sort it first",
    fixed: () => [...it.merge(...words.map((list) => [...list].sort()))], gives: '["banana","fig","pear"]',
  },
  {
    fails: () => [...it.merge(...words)], says: "pass the key, compare or reverse by which it is sorted",
    fixed: () => [...it.merge(...words, { key: (word) => word.length, reverse: true })], gives: '["banana","pear","fig"]',
  },
  {
    fails: () => it.merge<number>(untyped(records), untyped(byId)), says: "pass { compare }",
    fixed: () => [...it.merge(records, { compare: byId })].length, gives: "2",
  },
  {
    fails: () => [...it.merge<number>(untyped(records))], says: "a compare function that returns a number",
    fixed: () => [...it.merge(records, { compare: byId })], gives: '[{"id":1},{"id":2}]',
  },
  {
    fails: () => toArray(it.paginate(untyped(pageAt))), says: "pass { start: 1 }",
    fixed: () => toArray(piped.take(it.paginate(pageAt, { start: 1 }), 2)), gives: "[1,2]",
  },
  {
    fails: () => toArray(it.paginate((at: number = 1) => ({ rows: pageAt(at).rows, next: 3 }))),
    says: "next: rows.length > 0 && cursor",
    fixed: () =>
      toArray(
        it.paginate((at: number = 1) => {
          const [rows, cursor] = [pageAt(at).rows, 3];
          return { rows, next: rows.length > 0 && cursor };
        }),
      ),
    gives: "[1]",
  },
];
