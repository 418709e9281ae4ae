import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { times } from "../inputs.mjs";

const ARGUMENTS = [
  (row) => `[] as ${row}[]`,
  (row) => `new Set<${row}>()`,
  (row) => `[] as readonly ${row}[]`,
];

/** 100 functions, half of them generic, each called ten times with its own element type. */
function program(protocol) {
  const functions = times(100, (n) => {
    const row = `Row${n}`;
    const signature =
      n % 2 ? `<T>(values: ${protocol}<T>): T` : `(values: ${protocol}<${row}>): ${row}`;
    const calls = times(
      10,
      (call) => `use${n}(${ARGUMENTS[call % ARGUMENTS.length](row)}).id${n};`,
    );
    return [
      `interface ${row} { id${n}: number }`,
      `declare function use${n}${signature};`,
      ...calls,
    ];
  });
  const imports =
    protocol === "Iterable" ? "export {};" : `import type { ${protocol} } from "collections-abc";`;
  return [imports, ...functions.flat()].join("\n");
}

const compiling = (compiler, protocol) => () => {
  const folder = `.cache/bench-${protocol}`;
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    lib: ["es2022"],
    types: [],
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/calls.ts`, program(protocol));
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  return () =>
    execFileSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, "-p", folder]).length;
};

export default Object.entries({ 5.9: "typescript-5.9", 7: "typescript" }).map(
  ([version, compiler]) => ({
    name: `compiling 1,000 calls, TypeScript ${version}`,
    target: 1.5,
    input: () => undefined,
    warmUp: () => [],
    contenders: {
      ours: compiling(compiler, "Collection"),
      "Iterable<T>": compiling(compiler, "Iterable"),
    },
  }),
);
