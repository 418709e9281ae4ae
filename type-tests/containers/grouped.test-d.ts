import { grouped, type OrderedDict, type Tuple, tuple } from "collections-abc";
import { expectError, expectType } from "tsd";

type Hit = { path: string; status: 200 | 404 };
declare const hits: Iterable<Hit>;

expectType<OrderedDict<200 | 404, Hit[]>>(grouped(hits, (hit) => hit.status));
expectType<OrderedDict<Tuple<[string, number]>, Hit[]>>(
  grouped(hits, (hit, index) => tuple(hit.path, index)),
);
expectError(grouped("text", String));
expectError(grouped(hits));
