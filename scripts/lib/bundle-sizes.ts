import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "./workspace.js";

/** Bytes that an import may add to a user's bundle. */
const BUDGETS = {
  "{ isIterable }": 300,
  "{ isCollection }": 800,
  "{ flatten }": 2500,
  "{ Deque }": 4000,
  "*": 14_000,
};

/** What each budgeted import weighs when it is bundled from the build, minified and gzipped. */
export function bundleSizes(): { imported: string; bytes: number; budget: number }[] {
  return Object.entries(BUDGETS).map(([imported, budget]) => {
    const { outputFiles } = buildSync({
      stdin: { contents: `export ${imported} from "collections-abc";`, resolveDir: root },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return {
      imported,
      budget,
      bytes: gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length,
    };
  });
}
