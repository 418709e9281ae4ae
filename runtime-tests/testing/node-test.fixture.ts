// Run by runners.test.ts: one law of this suite is skipped, and one fails.
import { test } from "node:test";
import { setLaws } from "../../src/testing/index.js";

const create = (items) => Object.assign(new Set(items), { toJSON: () => [] });
for (const law of setLaws({ create, values: [1, 2], skip: ["set.keys"] })) test(law.name, law.run);
