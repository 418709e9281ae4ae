import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { Application, OptionDefaults } from "typedoc";
import { withFencedExamples } from "../../scripts/lib/examples.js";
import type { PublicName } from "../../scripts/lib/public-names.js";
import { entryPoints, root, scratchFolder } from "../../scripts/lib/workspace.js";
import { pagesFolder } from "../folders.js";
import { entriesOf, moduleOf, names, pageOf } from "./names.js";
import { CompactTheme } from "./theme.js";

/** Writes a page for each public name. Returns a problem for each page that has no example. */
export async function writeReference(): Promise<string[]> {
  const options = {
    ...copyDeclarations(),
    plugin: ["typedoc-plugin-markdown", "typedoc-plugin-missing-exports"],
    theme: "compact",
    out: join(pagesFolder, "reference"),
    name: "Reference",
    readme: "none",
    entryFileName: "index",
    logLevel: "Warn",
    blockTags: [...OptionDefaults.blockTags, "@complexity" as const],
    // The types that public signatures mention, such as options, get pages too.
    internalModule: "not-exported",
    excludeExternals: true,
    excludePrivate: true,
    // Users override these.
    excludeProtected: false,
    disableSources: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    pageTitleTemplates: { member: "{name}" },
    expandParameters: true,
    expandObjects: true,
    parametersFormat: "none",
  } as const;
  const typedoc = await Application.bootstrapWithPlugins(options);
  typedoc.renderer.defineTheme("compact", CompactTheme);
  const project = await typedoc.convert();
  if (project) await typedoc.generateOutputs(project);
  if (typedoc.logger.hasErrors()) throw new Error("TypeDoc failed");

  return names.filter((each) => entriesOf(each)[0] === each.entry).flatMap(finishPage);
}

/** Copies the built declarations in the form that TypeDoc reads. Returns where TypeDoc finds them. */
function copyDeclarations(): { entryPoints: string[]; tsconfig: string } {
  const folder = scratchFolder("reference");
  cpSync(join(root, "dist"), folder, { recursive: true });
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const path = join(folder, name);
    if (!name.endsWith(".d.ts")) continue;
    // TypeDoc would drop the error's name, which stands in braces.
    const text = readFileSync(path, "utf8").replace(/@throws \{(.+?)\}/g, "@throws `$1`");
    writeFileSync(path, withFencedExamples(text));
  }

  const files = entryPoints.map(({ name, source }) => {
    const path = join(folder, relative(join(root, "src"), source).replace(/ts$/, "d.ts"));
    writeFileSync(path, `/** @module ${moduleOf(name)} */\n${readFileSync(path, "utf8")}`);
    return path;
  });
  const tsconfig = join(folder, "tsconfig.json");
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files }));
  return { entryPoints: files.map((path) => path.replaceAll("\\", "/")), tsconfig };
}

/** Adds where to import the name from, corrects TypeDoc's notation, and turns on hover types. */
function finishPage(publicName: PublicName): string[] {
  const { name, entry, declarations } = publicName;
  const path = join(pagesFolder, `${pageOf(publicName)}.md`);
  const page = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (!page.includes("\n## Example")) return [`${name}, of ${entry}, has no page with an example`];
  // Search results show only titles, and `map` is in two entry points.
  const where = entry.includes("/") ? ` in ${moduleOf(entry)}` : "";
  const from = entriesOf(publicName).map((each) => `\`"${each}"\``);
  writeFileSync(
    path,
    page
      .replace(/^# .*/m, `$&${where}\n\nImport from ${from.join(" or ")}.`)
      .replaceAll(/\\\[(iterator|asyncIterator|toStringTag|hasInstance)\\]/g, "\\[Symbol.$1\\]")
      // In a tuple type, TypeDoc prints `...sources: Sources<T>` as `...sources: Sources<T>[]`.
      .replaceAll(/`(\.\.\.\w+: [^`]+)\[]`/g, (printed, rest: string) =>
        declarations.some((node) => node.getText().includes(`${rest},`)) ? `\`${rest}\`` : printed,
      )
      .replace(/^(## Examples?\n\n```ts)$/m, "$1 twoslash"),
  );
  return [];
}
