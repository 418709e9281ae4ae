import { describe } from "vitest";
import "./harness.js";

// One test file, so that the compiler is loaded and warmed up once for all of them.
for (const [path, load] of Object.entries(import.meta.glob("./rules/*.ts"))) {
  describe(path.replace("./rules/", ""), async () => {
    await load();
  });
}
