// The classes in docs/moving-a-class.md. That page is their only source: the benchmarks and the
// tests read them from there. `X` extends a base, and `XByHand` is the same class without one.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";

const page = readFileSync(new URL("../../docs/moving-a-class.md", import.meta.url), "utf8");

/** The names of the classes that are written both ways. */
export const movedClasses = Array.from(page.matchAll(/^class (\w+)ByHand\b/gm), ([, name]) => name);

/** The declaration of the class called `name`. */
export function sourceOf(name) {
  const source = new RegExp(`^class ${name}\\b.*?^}`, "ms").exec(page)?.[0];
  if (source === undefined) throw new Error(`docs/moving-a-class.md has no class ${name}`);
  return source;
}

/** The class called `name`. Its base comes from `library`, which holds the package's exports. */
export function loadClass(name, library) {
  const { code } = transformSync(sourceOf(name), { loader: "ts", target: "es2022" });
  const compile = new Function(...Object.keys(library), `"use strict"; ${code} return ${name};`);
  return compile(...Object.values(library));
}
