import { join } from "node:path";
import { Project } from "ts-morph";
import { root } from "./workspace.js";

/** The library's source, loaded with its own compiler options. */
export function sourceProject(): Project {
  return new Project({ tsConfigFilePath: join(root, "tsconfig.json") });
}
