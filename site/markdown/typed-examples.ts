// Shows real types on hover, and real compiler errors, in the examples about types. Those are the
// blocks that contain `// @ts-expect-error`, or that open with "ts twoslash".
import { resolve } from "node:path";
import { transformerTwoslash } from "@shikijs/vitepress-twoslash";
import ts from "typescript";
import type { MarkdownOptions, MarkdownRenderer } from "vitepress";
import { omittedImports } from "../../scripts/lib/examples.js";
import { homesFor } from "../../scripts/lib/public-names.js";
import { root } from "../../scripts/lib/workspace.js";
import { names } from "../reference/names.js";

const EXPECTED_ERROR = "// @ts-expect-error";
const SHOWN_ERROR = "// Compile error";

/** An import of a host, such as Immer. The site does not install those. */
const IMPORTS_A_HOST = /from "(?!collections-abc|node:|vitest)/;

/** Turns each such block into what twoslash reads: hidden imports, and no suppressed error. */
export function typedExamples(md: MarkdownRenderer): void {
  md.core.ruler.push("typed-examples", ({ tokens, env }) => {
    for (const token of tokens) {
      const { info, content: code } = token;
      if (!(info === "ts twoslash" || (info === "ts" && code.includes(EXPECTED_ERROR)))) continue;
      // The search index needs only the text.
      if (env.isForSearch || IMPORTS_A_HOST.test(code)) {
        token.info = "ts";
        continue;
      }
      token.info = "ts twoslash";
      token.content = [
        ...omittedImports(code, homesFor(env.relativePath ?? "", names)),
        "export {};",
        "// ---cut---",
        code.replaceAll(EXPECTED_ERROR, SHOWN_ERROR),
      ].join("\n");
    }
  });
}

/** Compiles those blocks, and fails the build unless the errors are the ones that they announce. */
export const typedExampleTransformers: MarkdownOptions["codeTransformers"] = [
  transformerTwoslash({
    twoslashOptions: {
      tsModule: ts,
      // With a trailing slash, twoslash drops every error.
      vfsRoot: resolve(root),
      handbookOptions: { noErrorValidation: true },
      compilerOptions: {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.Preserve,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
        types: ["node"],
        strict: true,
        noUncheckedIndexedAccess: true,
        exactOptionalPropertyTypes: true,
      },
      // A popup shows the type and one paragraph. Whole doc comments would make the pages large.
      filterNode(node) {
        if (node.type === "hover")
          Object.assign(node, { docs: node.docs?.split("\n\n")[0], tags: [] });
        return true;
      },
    },
  }),
  {
    name: "expected-errors",
    preprocess() {
      if (this.meta.twoslash === undefined) return;
      const { code, errors } = this.meta.twoslash;
      const expected = code.split(SHOWN_ERROR).length - 1;
      if (new Set(errors.map(({ line }) => line)).size === expected) return;
      const found = errors.map(({ text }) => text).join("\n");
      throw new Error(`This example should have ${expected} errors:\n${code}\nIt has:\n${found}`);
    },
  },
];
