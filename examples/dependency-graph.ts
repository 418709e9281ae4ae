import { posix } from "node:path";
import { AbstractMapping, isCollection } from "collections-abc";
import type { Package } from "./read-packages.js";

/**
 * Maps the folder of each package to the folders of the packages that it needs on this platform.
 *
 * Extend: four members make it a whole mapping, with `getItem`, `keys`, `entries` and the rest.
 */
export class DependencyGraph extends AbstractMapping<string, string[]> {
  constructor(private readonly packages: ReadonlyMap<string, Package>) {
    super();
  }
  get size() {
    return this.packages.size;
  }
  has(folder: string) {
    return this.packages.has(folder);
  }
  get(folder: string) {
    const found = this.packages.get(folder);
    return found && namesNeededBy(found).flatMap((name) => this.locate(name, folder) ?? []);
  }
  protected iterate() {
    return this.packages.keys();
  }

  /** What the project and its workspaces ask for. Their own folders are outside node_modules. */
  direct(): string[] {
    const projects = [...this.keys()].filter((folder) => !folder.includes("node_modules/"));
    return [...new Set(projects.flatMap((folder) => this.getItem(folder)))];
  }

  /** `start`, and everything that it needs at any depth. */
  reachableFrom(start: string): Set<string> {
    const reached = new Set([start]);
    for (const folder of reached) for (const next of this.getItem(folder)) reached.add(next);
    return reached;
  }

  /** The lock file gives a name only if the package is installed under an alias. */
  packageIn(folder: string): { name: string; version: string } {
    const { name, version = "no version" } = this.packages.get(folder) ?? {};
    return { name: name ?? folder.replace(/.*node_modules\//, ""), version };
  }

  /** Looks in the nearest node_modules first, as Node does. A link is a workspace, not a download. */
  private locate(name: string, from: string): string | undefined {
    const folder = posix.join(from, "node_modules", name);
    const found = this.packages.get(folder);
    if (found === undefined) {
      return from === posix.dirname(from) ? undefined : this.locate(name, posix.dirname(from));
    }
    return runsHere(found) && !found.link ? folder : undefined;
  }
}

function namesNeededBy(found: Package): string[] {
  const { dependencies, devDependencies, optionalDependencies, peerDependencies = {} } = found;
  return [
    ...Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies }),
    ...Object.keys(peerDependencies).filter(
      (name) => !found.peerDependenciesMeta?.[name]?.optional,
    ),
  ];
}

/** On Linux, it assumes glibc. Alpine installs about as many packages, built for musl. */
function runsHere({ os, cpu, libc }: Package): boolean {
  return allows(os, process.platform) && allows(cpu, process.arch) && allows(libc, "glibc");
}

/** Check: each field is a list or one string, and `"arm64".includes("arm")` would be true. */
function allows(field: string | string[] | undefined, actual: string): boolean {
  const rules = isCollection(field) ? field : [field ?? "any"];
  if (rules.includes(`!${actual}`)) return false;
  return rules.includes(actual) || rules.every((rule) => rule === "any" || rule.startsWith("!"));
}
