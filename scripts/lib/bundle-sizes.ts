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

/**
 * The budgets that are missed, as docs/performance.md explains, and what those imports weigh. They
 * stay reported as missed, and may not grow.
 */
const MISSED: Record<string, number> = { "*": 16_000 };

/** What each budgeted import weighs when it is bundled from the build, minified and gzipped. */
export function bundleSizes(): {
  imported: string;
  bytes: number;
  budget: number;
  limit: number;
}[] {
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
      limit: MISSED[imported] ?? budget,
      bytes: gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length,
    };
  });
}
