// Fails when an import outgrows its budget in a user's bundle, or a container drags another in.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, bundleSizes, CEILINGS } from "./lib/bundle-sizes.js";
import { conclude, root } from "./lib/workspace.js";

/** The containers that are made of others. */
const BUILT_ON: Record<string, string[]> = {
  ChainMap: ["OrderedDict", "ObjectMapping"],
  grouped: ["OrderedDict"],
  namedtuple: ["tuple"],
};

const problems: string[] = [];
for (const { imported, bytes, budget } of bundleSizes()) {
  console.log(`${imported}: ${bytes} bytes, budget ${budget}${bytes > budget ? ", MISSED" : ""}`);
  const most = CEILINGS[imported] ?? budget;
  if (bytes > most) problems.push(`${imported} is over ${most} bytes`);
}

const entry = readFileSync(join(root, "dist/index.js"), "utf8");
const containers = [...entry.matchAll(/export \{ (\w+) \} from "\.(\/containers\/.*)"/g)];
if (containers.length === 0) problems.push("No container was found in the root entry");
for (const [, name = ""] of containers) {
  const { files } = bundle(name);
  for (const [, other = "", path = ""] of containers) {
    const belongs = other === name || (BUILT_ON[name]?.includes(other) ?? false);
    if (files.some((file) => file.endsWith(path)) !== belongs) {
      problems.push(`A bundle of ${name} ${belongs ? "lacks" : "pulls in"} ${other}`);
    }
  }
}
for (const name of ["mixin", "MapBase", "SetBase"]) {
  const base = bundle(name).files.find((file) => file.includes("/mixins/abstract-"));
  if (base) problems.push(`A bundle of ${name} pulls in ${base}`);
}
conclude(
  problems,
  `No import is over its limit, and each of ${containers.length} containers comes alone`,
);
