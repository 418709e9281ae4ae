// Asks questions of an npm lock file: `npm start`, or `npm start -- path/to/package-lock.json`.
import { resolve } from "node:path";
import { AbstractMapping, flatten, len, type SizedIterable } from "collections-abc";
import { licencesOf, type Package, type Packages, readPackages } from "./read-packages.js";

/** The installed copies of each package, by name. Four primitives make it a whole mapping. */
class Installed extends AbstractMapping<string, Package[]> {
  private readonly copies = new Map<string, Package[]>();

  constructor(packages: Packages, wanted: (copy: Package) => boolean = () => true) {
    super();
    for (const [path, copy] of Object.entries(packages)) {
      const [, name] = /.*node_modules\/(.+)/.exec(path) ?? [];
      if (name && wanted(copy)) this.copies.set(name, [...(this.get(name) ?? []), copy]);
    }
  }
  get size() {
    return this.copies.size;
  }
  has(name: string) {
    return this.copies.has(name);
  }
  get(name: string) {
    return this.copies.get(name);
  }
  protected iterate() {
    return this.copies.keys();
  }
}

/** It counts `names` and then reads them, so a string or a generator would not compile. */
function report(question: string, names: SizedIterable<string>): void {
  const shown = [...names].slice(0, 5).join(", ") + (len(names) > 5 ? ", …" : "");
  console.log(`${question}: ${len(names)}${shown && ` (${shown})`}`);
}

function main(path: string): void {
  const packages = readPackages(path);
  const installed = new Installed(packages);
  const names = installed.keysView();

  const project = packages[""];
  const direct = Object.keys({
    ...project?.dependencies,
    ...project?.devDependencies,
    ...project?.optionalDependencies,
  });
  const scripted = new Installed(packages, (copy) => copy.hasInstallScript === true).keysView();
  // Nested arrays become names, and the names do not become letters.
  const gather = (pick: (copy: Package) => string | string[]) =>
    new Set(flatten([...installed.values()].map((copies) => copies.map(pick))));
  const needed = gather((copy) => Object.keys(copy.dependencies ?? {}));

  report("Installed", names);
  report("Asked for directly", names.and(direct));
  report("Brought in by others", names.sub(direct));
  report("Needed by other packages", names.and(needed));
  report("Run an install script, though not asked for", scripted.sub(direct));
  report("Licences", gather(licencesOf));
}

try {
  // npm runs scripts in the package's folder, and says here where it was called.
  const [, , given] = process.argv;
  main(given === undefined ? "package-lock.json" : resolve(process.env.INIT_CWD ?? "", given));
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
