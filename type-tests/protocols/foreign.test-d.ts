import * as abc from "collections-abc";
import type Immutable from "immutable";
import type { LRUCache } from "lru-cache";
import { expectAssignable, expectType } from "tsd";

declare const buffer: Buffer;
expectAssignable<abc.ByteString>(buffer);
expectAssignable<abc.AtomicIterable<number>>(buffer);
// @ts-expect-error
expectAssignable<abc.MutableSequence<number>>(buffer);

declare const list: Immutable.List<number>;
expectAssignable<abc.Collection<number>>(list);
// @ts-expect-error
expectAssignable<abc.Mapping<number, number>>(list);

declare const set: Immutable.Set<number>;
expectAssignable<abc.SetLike<number>>(set);
// @ts-expect-error
expectAssignable<abc.MutableSet<number>>(set);

declare const map: Immutable.Map<string, number>;
expectAssignable<abc.Mapping<string, number>>(map);
expectType<boolean>(abc.contains(map, "a"));
// @ts-expect-error
expectAssignable<abc.MutableMapping<string, number>>(map);

declare const cache: LRUCache<string, number>;
expectAssignable<abc.MutableMapping<string, number>>(cache);
