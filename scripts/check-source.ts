// Fails on an import that breaks the layer order, on an export with no doc comment, and on a public
// name with no example.
import { join } from "node:path";
import { docProblems, missingExamples } from "./lib/doc-comments.js";
import { importProblems } from "./lib/layers.js";
import { publicNames } from "./lib/public-names.js";
import { sourceProject } from "./lib/source-project.js";
import { conclude, entryPoints, root } from "./lib/workspace.js";

const project = sourceProject();
const files = project.getSourceFiles();
const entries = entryPoints.map(({ source }) => project.getSourceFileOrThrow(source));

conclude(
  [
    ...importProblems(files, join(root, "src")),
    ...docProblems(files, entries),
    ...missingExamples(publicNames(project)),
  ],
  `${files.length} source files keep the layer order and document their exports`,
);
