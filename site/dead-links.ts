import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

/**
 * The links in a built site that lead to no file, or to no element of a page. VitePress's own check
 * skips anchors and the sidebar. Links to other sites are not followed.
 */
export function deadLinks(folder: string): string[] {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".html"))
      .map((path) => [`/${path.replaceAll(sep, "/")}`, readFileSync(join(folder, path), "utf8")]),
  );

  const problems = new Set<string>();
  for (const [path, html] of pages) {
    for (const [, href = ""] of html.matchAll(/<a [^>]*?href="([^"]*)"/g)) {
      const url = new URL(href, `file://${path}`);
      if (url.protocol !== "file:") continue;
      const file = decodeURIComponent(url.pathname).replace(/\/$/, "/index.html");
      const id = decodeURIComponent(url.hash.slice(1));
      const exists = id ? pages.get(file)?.includes(` id="${id}"`) : existsSync(join(folder, file));
      if (!exists) problems.add(`${path} has a dead link to ${href}`);
    }
  }
  return [...problems];
}
