import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "./workspace.js";

/** Bytes that an import may add to a user's bundle. */
const BUDGETS = {
  isIterable: 300,
  isCollection: 800,
  flatten: 3000,
  Deque: 6000,
  MapBase: 1000,
  SetBase: 1500,
};

/** Where a budget is missed, the size past which the check fails all the same. */
export const CEILINGS: Record<string, number> = { "{ Deque }": 6700 };

/** A minified bundle of one export of the build, and the files that have code in it. */
export function bundle(name: string): { bytes: number; files: string[] } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${name} } from "collections-abc";`, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const inputs = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.entries(inputs));
  return {
    bytes: gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length,
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path),
  };
}

/** What each budgeted import weighs, gzipped. */
export function bundleSizes(): { imported: string; bytes: number; budget: number }[] {
  return Object.entries(BUDGETS).map(([name, budget]) => ({
    imported: `{ ${name} }`,
    bytes: bundle(name).bytes,
    budget,
  }));
}
