import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { ESLint } from "eslint";

// A finding is expected at each », and nowhere else. The parser gives the compiler the expression of
// an `each` or an `await` block twice, which must not count as a second read.
const COMPONENTS: Record<string, string> = {
  "Runes.svelte": `<h1>Before the script</h1>
<script lang="ts" module>
  export const roles = new Set(»"admin");
</script>
<script lang="ts">
  let { tags, rows, res }: { tags: string | string[]; rows: Iterable<number>; res: Response } = $props();
  const seen = new Set<number[]>();
  const found = $derived(seen.has(»[1, 2]));
  async function load(r: Response) { await r.json(); await »r.text(); }
</script>
{#each »tags as tag}<p>{tag}</p>{/each}
{#each rows as row}<p>{row}</p>{/each}
{#await res.json() then value}{value}{/await}
<button onclick={() => seen.delete(»[3])}>{found}</button>`,
  "Legacy.svelte": `<script lang="ts">
  export let name: string;
  $: names = new Set(»name);
</script>
{names}`,
  "Markup.svelte": "<p>No script</p>",
  "state.svelte.ts": "let n = $state(0);\nexport const has = () => new Set().has(»[n]);",
};

const CONFIG = `
import abc from "collections-abc/eslint";
import * as svelte from "svelte-eslint-parser";
import tseslint from "typescript-eslint";
const files = ["**/*.svelte", "**/*.svelte.ts"];
const parserOptions = { parser: tseslint.parser, projectService: true, extraFileExtensions: [".svelte"] };
export default [{ files, languageOptions: { parser: svelte, parserOptions } }, { ...abc.configs.recommended, files }];`;

/** Lints components with the real svelte-eslint-parser, which must be installed in `project`. */
export function lintSvelte(project: string): void {
  const cwd = join(project, "svelte");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "eslint.config.js"), CONFIG);
  const compilerOptions = { strict: true, target: "es2022", module: "preserve" };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (const [name, text] of Object.entries(COMPONENTS)) {
    writeFileSync(join(cwd, name), text.replaceAll("»", ""));
  }

  const args = ["../node_modules/eslint/bin/eslint.js", "-f", "json", ...Object.keys(COMPONENTS)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  assert.equal(status, 1, stderr);
  const results: ESLint.LintResult[] = JSON.parse(stdout);
  const marked = results.map(({ filePath, messages }) => {
    const lines = (COMPONENTS[basename(filePath)] ?? "").replaceAll("»", "").split("\n");
    for (const { line, column, ruleId, message } of [...messages].reverse()) {
      assert.match(ruleId ?? "", /^collections-abc\//, message);
      const text = lines[line - 1] ?? "";
      lines[line - 1] = `${text.slice(0, column - 1)}»${text.slice(column - 1)}`;
    }
    return [basename(filePath), lines.join("\n")];
  });
  assert.deepEqual(Object.fromEntries(marked), COMPONENTS);
}
