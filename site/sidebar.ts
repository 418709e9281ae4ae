import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import { root } from "../scripts/lib/workspace.js";

/** The pages of docs/, in reading order. */
const SECTIONS = {
  "Getting started": ["installing", "cookbook", "python", "upgrading"],
  "Types and base classes": ["protocols", "writing-a-collection", "moving-a-class", "testing"],
  "Containers and functions": ["containers", "order", "flatten", "itertools", "async"],
  "In your project": ["hosts", "checker"],
  Measurements: ["performance", "performance-details", "checker-accuracy"],
  Reference: ["glossary", "api"],
};

/** The manual's sidebar. A page is shown under its own title, if it exists. */
export function manualSidebar(): DefaultTheme.SidebarItem[] {
  const sections = Object.entries(SECTIONS).map(([text, pages]) => ({
    text,
    items: pages.flatMap((page) => {
      const path = join(root, "docs", `${page}.md`);
      if (!existsSync(path)) return [];
      const [, title = page] = /^# (.+)/m.exec(readFileSync(path, "utf8")) ?? [];
      return { text: title.replaceAll("`", ""), link: `/docs/${page}` };
    }),
  }));
  return [
    { text: "Overview", link: "/" },
    ...sections,
    { text: "Contributing", link: "/CONTRIBUTING" },
  ];
}

/** A problem for each page that readers could not reach from the sidebar. */
export function unlistedPages(folder = join(root, "docs")): string[] {
  const listed = Object.values(SECTIONS).flatMap((pages) => pages.map((page) => `${page}.md`));
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md") && !listed.includes(name))
    .map((name) => `docs/${name} is not in the sidebar: add it to site/sidebar.ts`);
}
