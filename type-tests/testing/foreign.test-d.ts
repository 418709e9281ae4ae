import { test as nodeTest } from "node:test";
import { collectionEquality, type Law } from "collections-abc/testing";
import { expect, test } from "vitest";

declare const law: Law;

test(law.name, law.run);
nodeTest(law.name, { skip: law.skipped }, law.run);

expect.addEqualityTesters([collectionEquality]);
