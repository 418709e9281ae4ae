import { relative, sep } from "node:path";
import type { SourceFile } from "ts-morph";

/** Lowest first. A file imports only from its own layer and those before it. */
const LAYERS = [
  "errors",
  "protocols",
  "internal",
  "operations",
  "mixins",
  "flatten",
  "containers",
  "index.ts",
  "itertools",
  "async",
  "testing",
  "checker",
];

/** Imports that point up the layers, leave the package, or close a cycle. */
export function importProblems(files: readonly SourceFile[], sourceFolder: string): string[] {
  const nameOf = (file: SourceFile) =>
    relative(sourceFolder, file.getFilePath()).split(sep).join("/");
  const layerOf = (file: SourceFile) => LAYERS.indexOf(nameOf(file).replace(/\/.*/, ""));
  const problems: string[] = [];

  for (const file of files) {
    if (layerOf(file) < 0) problems.push(`${nameOf(file)} is in no layer`);
    for (const target of file.getReferencedSourceFiles()) {
      if (files.includes(target) && layerOf(target) > layerOf(file)) {
        problems.push(`${nameOf(file)} imports ${nameOf(target)}, which is in a higher layer`);
      }
    }
    for (const literal of file.getImportStringLiterals()) {
      const written = literal.getPos() >= 0;
      if (
        written &&
        !literal.getLiteralText().startsWith(".") &&
        LAYERS[layerOf(file)] !== "checker"
      ) {
        problems.push(`${nameOf(file)} imports ${literal.getText()}; only the command may`);
      }
    }
  }

  const finished = new Set<SourceFile>();
  const visit = (file: SourceFile, trail: SourceFile[]) => {
    if (trail.includes(file)) {
      const cycle = [...trail.slice(trail.indexOf(file)), file];
      problems.push(`import cycle: ${cycle.map(nameOf).join(" -> ")}`);
    } else if (files.includes(file) && !finished.has(file)) {
      for (const target of file.getReferencedSourceFiles()) visit(target, [...trail, file]);
      finished.add(file);
    }
  };
  for (const file of files) visit(file, []);
  return problems;
}
