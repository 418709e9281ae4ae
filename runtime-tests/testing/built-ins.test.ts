import { runInNewContext } from "node:vm";
import { keysView, valuesView } from "collections-abc";
import {
  collectionLaws,
  mutableMappingLaws,
  mutableSequenceLaws,
  mutableSetLaws,
  reiterableLaws,
  sequenceLaws,
  setLaws,
} from "collections-abc/testing";
import { expect, test } from "vitest";
import { AWKWARD, evidence, failure, obeys } from "./harness.js";

const values = [...AWKWARD, [1], { id: 1 }];
const order = "insertion";
const numbered = (items) => new Map(items.entries());

obeys("Array", mutableSequenceLaws({ create: (items) => items, values }));
obeys("Set", mutableSetLaws({ create: (items) => new Set(items), values, order }));
obeys("Map", mutableMappingLaws({ create: (it) => new Map(it), keys: values, values, order }));

obeys("a frozen array", sequenceLaws({ create: Object.freeze, values }));
obeys("an array as a collection", collectionLaws({ create: (items) => items, values }));
obeys("a Set as a collection", collectionLaws({ create: (items) => new Set(items), values }));
obeys(
  "Float64Array",
  sequenceLaws({ create: (items) => Float64Array.from(items), values: [0, -0, 1.5, Number.NaN] }),
);
test("a Buffer's slice shares its bytes, and a Uint8Array's does not", () => {
  const verdict = (Bytes) =>
    failure(
      sequenceLaws({ create: (it) => Bytes.from(it), values: [1, 2] }),
      "collection.independent",
    );
  expect(evidence(verdict(Buffer))).toEqual([
    "const subject = create([1]);",
    "[...subject.slice()];",
    "result = subject.slice();",
    "result.fill(2);",
    "[...subject];",
    "expected: [1]",
    "actual:   [2]",
  ]);
  expect(verdict(Uint8Array)).toBeUndefined();
});
obeys("a string", reiterableLaws({ create: (items) => items.join(""), values: [..."a😀"], order }));
obeys(
  "a Map from another realm",
  mutableMappingLaws({ create: runInNewContext("(it) => new Map(it)"), keys: [1, 2], values }),
);

obeys(
  "keysView of a Map",
  setLaws({ create: (keys) => keysView(new Map(keys.map((key) => [key, 1]))), values, order }),
);
obeys(
  "valuesView of a Map",
  collectionLaws({ create: (items) => valuesView(numbered(items)), values, order }),
);
