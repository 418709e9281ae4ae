import * as abc from "collections-abc";
import { expectAssignable, expectType } from "tsd";

interface Job {
  name: string;
  due: number;
}
declare const jobs: Job[];
declare const job: Job;
declare const numbers: number[];

expectType<number[]>(abc.sorted(new Set([1])));
expectType<Date[]>(abc.sorted([new Date()], { reverse: true }));
expectType<[number, Job][]>(abc.sorted([[1, job]] as [number, Job][]));
expectType<Job[]>(abc.sorted(jobs, { key: (it) => it.due }));
expectType<Job[]>(abc.sorted(jobs, { compare: (a, b) => a.due - b.due }));
expectType<Job[]>(
  abc.sorted(jobs, { key: (it) => it.name, compare: (a, b) => a.localeCompare(b) }),
);
expectType<never[]>(abc.sorted([]));
abc.sorted([] as unknown[]);
// @ts-expect-error: plain objects have no order
abc.sorted(jobs);
// @ts-expect-error: plain objects have no order
abc.sorted(jobs, { reverse: true });
// @ts-expect-error: a string is one value
abc.sorted("abc");
// @ts-expect-error: a comparison is a number
abc.sorted(numbers, { compare: (a, b) => a > b });
// @ts-expect-error: it compares something else
abc.sorted(numbers, { compare: (a: string, b: string) => a.localeCompare(b) });

type URLLike = { href: string };
// A named compare function that takes more than the keys, as those of Temporal do.
declare const compareNames: (a: string | URLLike, b: string | URLLike) => number;
expectType<Job[]>(abc.sorted(jobs, { key: (it) => it.name, compare: compareNames }));
expectType<Job | null>(
  abc.min(jobs, { key: (it) => it.name, compare: compareNames, default: null }),
);
expectType<Job>(abc.max(jobs, { key: (it) => it.name, compare: compareNames }));
expectType<Job[]>(abc.nSmallest(jobs, 1, { key: (it) => it.name, compare: compareNames }));
expectType<Job[]>(abc.nLargest(jobs, 1, { key: (it) => it.name, compare: compareNames }));
abc.bisectLeft(jobs, "a", { key: (it) => it.name, compare: compareNames });
abc.bisectRight(jobs, "a", { key: (it) => it.name, compare: compareNames });
abc.insort(jobs, job, { key: (it) => it.name, compare: compareNames });
new abc.Heap(jobs, { key: (it) => it.name, compare: compareNames });
expectType<abc.SortedList<Job, string>>(
  new abc.SortedList(jobs, { key: (it) => it.name, compare: compareNames }),
);
// @ts-expect-error: it compares something else
abc.sorted(jobs, { key: (it) => it.due, compare: compareNames });

export const generic = <T, N extends number | string>(items: T[], named: N[]) => [
  abc.sorted(items),
  abc.sorted(named),
  abc.nLargest(items, 2),
  abc.max(items),
  new abc.Heap(items),
  new abc.Heap<T>(),
  new abc.SortedSet<T>(),
  new abc.Heap(items, { reverse: true }),
  new abc.Heap(items, undefined),
  new abc.SortedSet(items, { compare: items.length > 0 ? abc.compare : undefined }),
  new abc.SortedList(items),
  new abc.PriorityDict<T, N>(),
  items.sort(abc.compare),
];

expectType<number>(abc.min(numbers));
expectType<number | null>(abc.min(numbers, { default: null }));
expectType<number | undefined>(abc.max(numbers, { default: undefined }));
expectType<Job | null>(abc.max(jobs, { key: (it) => it.due, default: null }));
// @ts-expect-error: plain objects have no order
abc.max(jobs);
expectType<Job[]>(abc.nSmallest(jobs, 2, { key: (it) => it.due }));
// @ts-expect-error: plain objects have no order
abc.nSmallest(jobs, 2);

expectType<abc.Tuple<[number]>[]>([abc.tuple(1)].sort(abc.compare));
new abc.SortedDict([[1, "a"]], { compare: abc.compare });
// @ts-expect-error: not of one kind
abc.compare(3, "3");

expectType<number>(abc.bisectLeft(numbers, 1));
abc.bisectRight(jobs, 3, { key: (it) => it.due });
abc.insort(jobs, job, { key: (it) => it.due });
// @ts-expect-error: the value is a key
abc.bisectLeft(jobs, job, { key: (it) => it.due });
// @ts-expect-error: not a number
abc.bisectLeft(numbers, "3");
// @ts-expect-error: it cannot grow
abc.insort(numbers as readonly number[], 1);

export const heap = new abc.Heap(jobs, { key: (it) => it.due });
expectType<abc.Heap<Job>>(heap);
expectType<Job | undefined>(heap.pop());
expectType<Job>(heap.replace(job));
expectAssignable<abc.Collection<Job>>(heap);
new abc.Heap<Job>([], { compare: (a, b) => a.due - b.due });
export const declared: abc.Heap<Job> = new abc.Heap<Job>(undefined, { key: (it) => it.due });
export const plain: abc.Heap<number> = new abc.Heap();
// @ts-expect-error: plain objects have no order
new abc.Heap<Job>();
// @ts-expect-error: plain objects have no order
new abc.Heap(jobs);

export const ports = new abc.SortedSet([80]);
expectType<abc.SortedSet<number>>(ports.or([22]));
expectType<number[]>([...ports.range(1).reversed()]);
expectAssignable<Set<number>>(ports);
expectType<abc.SortedSet<Job>>(new abc.SortedSet(jobs, { compare: (a, b) => a.due - b.due }));
// @ts-expect-error: plain objects have no order
new abc.SortedSet(jobs);

expectType<abc.SortedSet<Job>>(new abc.SortedSet(jobs, { key: (it) => it.due, reverse: true }));
new abc.SortedSet<Job>([], { key: (it) => it.name, compare: (a, b) => a.localeCompare(b) }).has(
  job,
);
new abc.SortedSet(jobs, { compare: (a, b) => a.due - b.due, reverse: true });
// @ts-expect-error: plain objects have no order
new abc.SortedSet(jobs, { reverse: true });
expectType<abc.SortedDict<Job, string>>(new abc.SortedDict([[job, "a"]], { key: (it) => it.due }));
expectType<abc.SortedDict<string, number>>(new abc.SortedDict({ a: 1 }, { reverse: true }));
new abc.SortedDict<string, Job>([], { key: (name) => name.toLowerCase() });

export const queue = new abc.PriorityDict<Job>();
expectType<abc.PriorityDict<Job, number>>(queue);
expectType<[Job, number] | undefined>(queue.peek());
expectType<[Job, number]>(queue.popItem());
expectAssignable<Map<Job, number>>(queue);
expectAssignable<abc.MutableMapping<Job, number>>(queue);
expectType<abc.PriorityDict<string, number>>(new abc.PriorityDict({ a: 1 }, { reverse: true }));
expectType<abc.PriorityDict<Job, Date>>(new abc.PriorityDict([[job, new Date()]]));
expectType<abc.PriorityDict<string, Job>>(
  new abc.PriorityDict({ a: job }, { key: (it) => it.due }),
);
new abc.PriorityDict<string, Job>([], { compare: (a, b) => a.due - b.due });
// @ts-expect-error: plain objects have no order
new abc.PriorityDict<string, Job>();
// @ts-expect-error: key is given a priority, not an item
new abc.PriorityDict<Job>([], { key: (it: Job) => it.due });
// @ts-expect-error: the entries come first
new abc.PriorityDict<Job>({ reverse: true });

export const board = new abc.SortedList(jobs, { key: (it) => it.due });
expectType<abc.SortedList<Job, number>>(board);
expectType<Job[]>([...board.range(1, 2).reversed()]);
expectType<Job | undefined>(board.pop());
expectAssignable<abc.Sequence<Job>>(board);
expectAssignable<abc.SortedList<Job>>(board);
expectType<abc.SortedList<number, number>>(new abc.SortedList(numbers, { reverse: true }));
expectType<abc.SortedList<Job, Job>>(
  new abc.SortedList(jobs, { compare: (a, b) => a.due - b.due }),
);
new abc.SortedList<Job>([], { key: (it) => it.due }).bisectLeft(3);
new abc.SortedList<Job>([], { compare: (a, b) => a.due - b.due }).bisectLeft(job);
new abc.SortedList(jobs, { key: (it) => it.name, compare: (a, b) => a.localeCompare(b) });
export const scores: abc.SortedList<number> = new abc.SortedList();
// @ts-expect-error: it takes a key
board.bisectLeft(job);
// @ts-expect-error: it decides the positions itself
expectAssignable<abc.MutableSequence<Job>>(board);
// @ts-expect-error: plain objects have no order
new abc.SortedList(jobs);
// @ts-expect-error: a string is one value
new abc.SortedList("abc");

export class Jobs<T> extends abc.Heap<T> {
  constructor(items: T[], reverse?: boolean, compare?: (a: T, b: T) => number) {
    super(items, { reverse, compare });
  }
}

export const frozen = [new abc.FrozenSet(["a"]), new abc.FrozenDict({ a: 1 })] as const;
expectType<abc.FrozenSet<string>>(frozen[0].sub(["a"]));
expectType<abc.FrozenDict<string, number>>(frozen[1]);
expectAssignable<readonly abc.Hashable[]>(frozen);
// @ts-expect-error: it never changes
expectAssignable<abc.MutableSet<string>>(frozen[0]);

declare const bare: abc.Mapping<string, Date>;
expectAssignable<ReadonlyMap<string, Date>>(new abc.MappingProxy(bare));
export const overObject = new abc.ObjectMapping({ a: 1 });
expectType<abc.ObjectMapping<number>>(overObject);
expectAssignable<Map<string, number>>(overObject);
// @ts-expect-error: a Map is a mapping already
new abc.ObjectMapping(new Map<string, number>());

declare const header: string[];
export const Row = abc.namedtuple<Record<string, string>>()("Row", header);
export const Renamed = abc.namedtuple()("Row", header, { rename: true });
expectAssignable<string | undefined>(new Row("a", "b").name);
expectAssignable<string | undefined>(Row.make(["a"])[0]);
new Renamed(...header);
new (abc.namedtuple()("Pair", ["a", "b"]))(1, "two");
// @ts-expect-error: not a string
new Row(1);
