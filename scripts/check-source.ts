// Fails on an import that breaks the layer order, and on an export with no doc comment.
import { join } from "node:path";
import { docProblems } from "./lib/doc-comments.js";
import { importProblems } from "./lib/layers.js";
import { sourceProject } from "./lib/source-project.js";
import { conclude, entryPoints, root } from "./lib/workspace.js";

const project = sourceProject();
const files = project.getSourceFiles();
const entries = entryPoints.map(({ source }) => project.getSourceFileOrThrow(source));

conclude(
  [...importProblems(files, join(root, "src")), ...docProblems(files, entries)],
  `${files.length} source files keep the layer order and document their exports`,
);
