// Writes the parts of the docs that come from the source. With --check, fails if one is stale.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { apiIndex } from "./lib/api-index.js";
import { withGenerated } from "./lib/generated.js";
import { mixinTable } from "./lib/mixin-table.js";
import { lineTable, sizeTable } from "./lib/moving-tables.js";
import { publicNames } from "./lib/public-names.js";
import { sourceProject } from "./lib/source-project.js";
import { conclude, root } from "./lib/workspace.js";

const project = sourceProject();
const parts = [
  { page: "docs/api.md", name: "api", text: apiIndex(publicNames(project)) },
  {
    page: "docs/writing-a-collection.md",
    name: "mixins",
    text: mixinTable(project.getSourceFileOrThrow(join(root, "src/index.ts"))),
  },
  { page: "docs/moving-a-class.md", name: "sizes", text: sizeTable() },
  { page: "docs/moving-a-class.md", name: "lines", text: lineTable() },
];

const stale: string[] = [];
for (const { page, name, text } of parts) {
  const before = readFileSync(join(root, page), "utf8").replaceAll("\r\n", "\n");
  const after = withGenerated(before, name, text);
  if (after === before) continue;
  if (process.argv.includes("--check")) stale.push(`${page} is stale: run npm run docs`);
  else writeFileSync(join(root, page), after);
}
conclude(stale, "The generated docs match the source");
