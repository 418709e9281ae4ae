// Plays an editor, which keeps one ESLint alive while files change. It runs in a project of eslint.ts.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { ESLint } from "eslint";

const eslint = new ESLint();

async function save(filePath, text) {
  writeFileSync(filePath, text);
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages;
}

const helper = (body) => `export const total = (xs: Iterable<number>) => ${body};`;
const caller = `import { total } from "./total.js";
const xs = [1, 2].values();
console.log(total(xs), total(xs));`;

await save("src/total.ts", helper("[...xs].length"));
const [finding] = await save("src/caller.ts", caller);
assert.equal(finding.ruleId, "collections-abc/iterated-twice");
assert.deepEqual(await save("src/caller.ts", caller), [finding], "a second run finds it again");

await save("src/total.ts", helper("typeof xs"));
assert.deepEqual(await save("src/caller.ts", caller), [], "an edit to the helper clears it");
await save("src/total.ts", helper("Math.max(...xs)"));
assert.deepEqual(await save("src/caller.ts", caller), [finding], "another brings it back");

const { range, text } = finding.suggestions[0].fix;
const fixed = caller.slice(0, range[0]) + text + caller.slice(range[1]);
assert.match(fixed, /const xs = \[\.\.\.\[1, 2]\.values\(\)];/);
assert.deepEqual(await save("src/caller.ts", fixed), []);

const disabled = `${caller} // eslint-disable-line collections-abc/iterated-twice`;
assert.deepEqual(await save("src/caller.ts", disabled), []);
