import { grouped, type OrderedDict, type Tuple, tuple } from "collections-abc";
import { expectType } from "tsd";

type Hit = { path: string; status: 200 | 404 };
declare const hits: Iterable<Hit>;

expectType<OrderedDict<200 | 404, Hit[]>>(grouped(hits, (hit) => hit.status));
expectType<OrderedDict<Tuple<[string, number]>, Hit[]>>(
  grouped(hits, (hit, index) => tuple(hit.path, index)),
);
// @ts-expect-error: a string is one value
grouped("text", String);
// @ts-expect-error: keyOf is required
grouped(hits);
