// What the compiler and the editor say about a constructor call that lacks its order.
import { Project } from "ts-morph";
import { expect, test } from "vitest";

const project = new Project({
  tsConfigFilePath: "tsconfig.json",
  skipAddingFilesFromTsConfig: true,
});

/** The compiler's messages for `call`, and the hover text of the class that it names. */
function hintsFor(call) {
  const text = `import * as abc from "./index.js";
    type Job = { due: number };
    export const key = (job: Job) => job.due;
    export const made = new abc.${call};`;
  const file = project.createSourceFile("src/hints.ts", text, { overwrite: true });
  const hover = project
    .getLanguageService()
    .compilerObject.getQuickInfoAtPosition(file.getFilePath(), text.indexOf(call));
  const errors = project.getProgram().getSemanticDiagnostics(file);
  return {
    errors: errors.map((error) => error.getMessageText()),
    hover: hover.documentation.map((part) => part.text).join(""),
  };
}

test.each(["Heap", "SortedSet", "SortedList"])(
  "a %s of objects leads to the right call",
  (name) => {
    for (const [count, args] of ["", "{ key }"].entries()) {
      expect(hintsFor(`${name}<Job>(${args})`)).toEqual({
        errors: [`Expected 2 arguments, but got ${count}.`],
        hover: expect.stringContaining(`new ${name}([], { key })`),
      });
    }
    expect(hintsFor(`${name}<Job>([], { key })`).errors).toEqual([]);
  },
);
