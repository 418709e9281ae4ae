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

export const generic = <T, N extends number | string>(items: T[], named: N[]) => [
  abc.sorted(items),
  abc.sorted(named),
  abc.nLargest(items, 2),
  abc.max(items),
  new abc.Heap(items),
  new abc.Heap<T>(),
  new abc.SortedSet<T>(),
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
