import { join } from "node:path";
import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import { outputFolder, pagesFolder, siteFolder } from "../folders.js";
import { indexLinks, repositoryLinks } from "../markdown/links.js";
import { typedExamples, typedExampleTransformers } from "../markdown/typed-examples.js";
import { pageOf, topics } from "../reference/names.js";
import { manualSidebar } from "../sidebar.js";

const referenceSidebar = topics.map(({ title, names }) => ({
  text: title,
  collapsed: true,
  items: names.map((each) => ({ text: each.name, link: pageOf(each) })),
}));

export default defineConfig({
  title: "collections-abc",
  description: "Python's collections.abc for TypeScript",
  srcDir: pagesFolder,
  outDir: outputFolder,
  cacheDir: join(siteFolder, ".cache/vite"),
  // dead-links.ts does this, for anchors too.
  ignoreDeadLinks: true,
  metaChunk: true,
  // The search index is large, and is loaded only when someone searches.
  vite: { build: { chunkSizeWarningLimit: 1500 } },
  head: [["link", { rel: "icon", href: "data:," }]],

  markdown: {
    // The anchors that GitHub makes, so that one link works in both places.
    anchor: { slugify: (text) => slug(text) },
    // Braces in a page are text.
    attrs: { disable: true },
    codeTransformers: typedExampleTransformers,
    config(md) {
      md.use(repositoryLinks).use(indexLinks).use(typedExamples);
      // Vue would read `{{` as the start of an expression.
      md.renderer.rules.code_inline = (tokens, position) =>
        `<code v-pre>${md.utils.escapeHtml(tokens[position]?.content ?? "")}</code>`;
    },
  },

  themeConfig: {
    nav: [
      { text: "Manual", link: "/", activeMatch: "^/(?!reference|docs/api)" },
      { text: "Reference", link: "/docs/api", activeMatch: "^/(reference|docs/api)" },
    ],
    sidebar: {
      "/reference/": [{ text: "API index", link: "/docs/api" }, ...referenceSidebar],
      "/": manualSidebar(),
    },
    outline: [2, 3],
    search: {
      provider: "local",
      options: {
        // TypeDoc's lists, and the types that cannot be imported, would crowd the results.
        _render: (source, env, md) =>
          /^reference\/.*(not-exported\/|index\.md$)/.test(env.relativePath)
            ? ""
            : md.render(source, { ...env, isForSearch: true }),
      },
    },
  },
});
