// The five classes of docs/moving-a-class.md, read from that page.
import * as abc from "collections-abc";
import {
  mutableMappingLaws,
  mutableSequenceLaws,
  mutableSetLaws,
  sequenceLaws,
} from "collections-abc/testing";
import { describe, expect, test } from "vitest";
import { loadClass, movedClasses, sourceOf } from "../../scripts/lib/moved-classes.mjs";

const filled = (map, entries) => {
  for (const [key, value] of entries) map.set(key, value);
  return map;
};

const lawsFor = {
  UrlMap: (UrlMap) =>
    mutableMappingLaws({
      create: (entries) => filled(new UrlMap(), entries),
      keys: ["https://a.test", "https://A.test/", "https://b.test"].map((url) => new URL(url)),
      values: [1, 2, undefined],
      keyOf: (url) => url.href,
      order: "insertion",
      runs: 20,
    }),
  HeaderMap: (HeaderMap) =>
    mutableMappingLaws({
      create: (entries) => filled(new HeaderMap(), entries),
      keys: ["Accept", "Host", "ETag"],
      values: ["a", ""],
      keyOf: (name) => name.toLowerCase(),
      order: "insertion",
      skip: "toJSON" in HeaderMap.prototype ? ["collection.toJSON"] : [],
      runs: 20,
    }),
  LruCache: (LruCache) =>
    mutableMappingLaws({
      create: (entries) => filled(new LruCache(3), entries),
      keys: ["a", "b", 1, Number.NaN, undefined],
      values: [1, 2, undefined],
      capacity: 3,
      runs: 20,
    }),
  ObservableSet: (ObservableSet) =>
    mutableSetLaws({
      create: (values) =>
        values.reduce((set, value) => set.add(value), new ObservableSet(() => {})),
      values: [1, "1", Number.NaN, undefined],
      order: "insertion",
      runs: 20,
    }),
  // The list by hand has no `splice`, which the mutable suite needs.
  LinkedList: (LinkedList) =>
    ("splice" in LinkedList.prototype ? mutableSequenceLaws : sequenceLaws)({
      create(items) {
        const list = new LinkedList();
        for (const item of items) list.push(item);
        return list;
      },
      values: [1, "1", Number.NaN, undefined],
      capacity: Infinity,
      runs: 20,
    }),
};

test("every class on the page has laws here", () => {
  expect(movedClasses).toEqual(Object.keys(lawsFor));
});

describe.each(movedClasses)("%s", (name) => {
  test("is shorter on its base than by hand", () => {
    const lines = (className) => sourceOf(className).split("\n").length;
    expect(lines(name)).toBeLessThan(lines(`${name}ByHand`));
  });

  test("has every public member of the class by hand", () => {
    const [Moved, ByHand] = [loadClass(name, abc), loadClass(`${name}ByHand`, abc)];
    const isPrivate = (key) => sourceOf(`${name}ByHand`).includes(`private ${String(key)}(`);
    const lost = Reflect.ownKeys(ByHand.prototype).filter((key) => !(key in Moved.prototype));
    expect(lost.filter((key) => !isPrivate(key))).toEqual([]);
  });

  test.each([name, `${name}ByHand`])("%s passes the laws", (className) => {
    for (const law of lawsFor[name](loadClass(className, abc))) law.run();
  });
});
