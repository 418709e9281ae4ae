import { Project } from "ts-morph";
import { expect, test } from "vitest";

const project = new Project({
  tsConfigFilePath: "tsconfig.json",
  skipAddingFilesFromTsConfig: true,
});

test.each(["Collection", "SizedIterable", "Reiterable"])(
  "the compiler's refusal of a generator as a %s names the fix",
  (protocol) => {
    const file = project.createSourceFile(
      `src/${protocol}.ts`,
      `import type { ${protocol} } from "./index.js";
     export const refuse = (it: Generator<string>): ${protocol}<string> => it;`,
    );
    expect(project.formatDiagnosticsWithColorAndContext(file.getPreEmitDiagnostics())).toContain(
      "pass toReiterable(it)",
    );
  },
);
