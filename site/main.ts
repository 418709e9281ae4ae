// `build` writes the site to site/dist/ and checks it. `dev` serves it, and follows edits to the
// manual. Both read the library from dist/.
import { cpSync, rmSync, watch } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vitepress";
import { conclude, root } from "../scripts/lib/workspace.js";
import { deadLinks } from "./dead-links.js";
import { outputFolder, pagesFolder, siteFolder } from "./folders.js";
import { writeReference } from "./reference/write.js";
import { unlistedPages } from "./sidebar.js";

/** Where each part of the manual goes. The layout is the repository's, so that links keep working. */
const MANUAL = { "README.md": "index.md", "CONTRIBUTING.md": "CONTRIBUTING.md", docs: "docs" };

function copyManual(): void {
  for (const [from, to] of Object.entries(MANUAL)) {
    cpSync(join(root, from), join(pagesFolder, to), { recursive: true });
  }
}

rmSync(pagesFolder, { recursive: true, force: true });
copyManual();
const problems = [...unlistedPages(), ...(await writeReference())];

if (process.argv[2] === "dev") {
  for (const problem of problems) console.warn(problem);
  for (const folder of [root, join(root, "docs")]) {
    watch(folder, (_, name) => name?.endsWith(".md") && copyManual());
  }
  const server = await createServer(siteFolder);
  await server.listen();
  server.printUrls();
} else {
  await build(siteFolder);
  conclude(
    [...problems, ...deadLinks(outputFolder)],
    "The site is in site/dist/. Every link works, and every public name has a page with an example",
  );
}
