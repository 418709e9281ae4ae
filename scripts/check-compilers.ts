// Compiles the built declarations, and the type tests as their consumer, on every supported compiler.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryPoints, root, scratchFolder, tsc } from "./lib/workspace.js";

const COMPILERS = ["typescript-5.4", "typescript-5.9", "typescript-6", "typescript"];

// A project of its own with the package in node_modules, where only exported names can be written.
const folder = scratchFolder("compilers");
writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
cpSync(join(root, "type-tests"), join(folder, "type-tests"), { recursive: true });
for (const part of ["package.json", "dist"]) {
  cpSync(join(root, part), join(folder, "node_modules/collections-abc", part), { recursive: true });
}
writeFileSync(
  join(folder, "entries.ts"),
  entryPoints.map(({ name }, n) => `export * as entry${n} from "${name}";\n`).join(""),
);

// It imports one subpath, yet its declarations have to name `Reiterable`, from the root entry.
writeFileSync(
  join(folder, "subpath.ts"),
  'import { map } from "collections-abc/itertools";\nexport const texts = map([1], String);\n',
);
writeFileSync(
  join(folder, "async.ts"),
  'import { map } from "collections-abc/async";\nexport const texts = map([1], String);\n',
);

const consumers = {
  "of a subpath alone": { dom: [], include: ["subpath.ts"] },
  "of the async subpath alone": { dom: [], include: ["async.ts"] },
  "without DOM": { dom: [], include: ["entries.ts"] },
  "with DOM and the type tests": {
    dom: ["dom", "dom.iterable"],
    include: ["entries.ts", "type-tests"],
  },
};

for (const compiler of COMPILERS) {
  for (const lib of ["es2022", "esnext"]) {
    for (const [label, { dom, include }] of Object.entries(consumers)) {
      const project = join(folder, `${compiler} ${lib} ${label}.json`);
      const compilerOptions = {
        lib: [lib, ...dom],
        types: [],
        skipLibCheck: false,
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        rootDir: ".",
        outDir: "out",
        // The assertions alone: the rest of tsd's declarations import a compiler of their own.
        paths: { tsd: [join(root, "node_modules/tsd/dist/lib/assertions/assert.d.ts")] },
      };
      writeFileSync(
        project,
        JSON.stringify({
          extends: "./type-tests/tsconfig.json",
          compilerOptions,
          include,
          // Other packages' declarations do not all support these compilers, and raise `lib`.
          exclude: ["**/foreign.test-d.ts"],
        }),
      );
      tsc(compiler, ["-p", project]);
    }
  }
  console.log(`${tsc(compiler, ["-v"]).trim()}: es2022 and esnext, with and without DOM`);
}
