// The yardstick for the checker's time: ts-morph's own load and full type check of a project.
import { Project } from "ts-morph";

new Project({ tsConfigFilePath: "tsconfig.json" }).getPreEmitDiagnostics();
