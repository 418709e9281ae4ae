import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { MarkdownRenderer } from "vitepress";
import { root } from "../../scripts/lib/workspace.js";
import { pagesFolder } from "../folders.js";
import { pageOf, topics } from "../reference/names.js";

/** Makes the links that were written for the repository work on the site. */
export function repositoryLinks(md: MarkdownRenderer): void {
  md.core.ruler.push("repository-links", ({ tokens, env }) => {
    for (const inline of tokens.map(({ children }) => children ?? [])) {
      for (const [position, token] of inline.entries()) {
        if (token.type !== "link_open") continue;
        const href = (token.attrGet("href") ?? "").replace(/\bREADME\.md/, "index.md");
        token.attrSet("href", href);

        // A file that the site does not have, such as a script, is named without a link.
        const file = join(dirname(env.relativePath ?? ""), href.replace(/#.*/, ""));
        if (existsSync(join(root, file)) && !existsSync(join(pagesFolder, file))) {
          const close = inline.slice(position).find(({ type }) => type === "link_close");
          for (const end of [token, close]) Object.assign(end ?? {}, { type: "text", content: "" });
        }
      }
    }
  });
}

/** Links each name in the API index to its reference page. */
export function indexLinks(md: MarkdownRenderer): void {
  md.core.ruler.push("index-links", ({ tokens, env }) => {
    if (env.relativePath !== "docs/api.md") return;
    let topic: (typeof topics)[number] | undefined;
    for (const { content, children } of tokens) {
      topic = topics.find(({ title }) => title === content) ?? topic;
      for (const token of children ?? []) {
        const name = topic?.names.find((each) => each.name === token.content);
        if (name === undefined || token.type !== "code_inline") continue;
        token.type = "html_inline";
        token.content = `<a href="${pageOf(name)}.html"><code>${name.name}</code></a>`;
      }
    }
  });
}
