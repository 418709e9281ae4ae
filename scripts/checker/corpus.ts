import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** An npm package that ships its TypeScript sources, laid out as a project. */
export interface CorpusProject {
  readonly name: string;
  readonly version: string;
  /** Whether the rules were mended after reading its findings. */
  readonly tuned: boolean;
  readonly folder: string;
}

const PACKAGES = [
  { name: "ix", version: "7.0.0", tuned: true },
  { name: "@fluidframework/tree", version: "3.1.0", tuned: true },
  { name: "effect", version: "3.22.6", tuned: true },
  { name: "mobx", version: "7.1.8", tuned: true },
  { name: "rxjs", version: "7.8.2", tuned: true },
];

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "esnext",
    module: "preserve",
    jsx: "preserve",
    types: [],
    skipLibCheck: true,
    noEmit: true,
  },
  include: ["src"],
};

/** Installs the corpus under the temp folder, unless it is there. None of its code is run. */
export function installCorpus(): CorpusProject[] {
  return PACKAGES.map((entry) => {
    const { name, version } = entry;
    const folder = join(tmpdir(), "collections-abc-corpus", `${name.replace("/", "-")}-${version}`);
    if (!existsSync(join(folder, "tsconfig.json"))) install(name, version, folder);
    return { ...entry, folder };
  });
}

function install(name: string, version: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ dependencies: { [name]: version } }),
  );
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--silent"], {
    cwd: folder,
    stdio: "inherit",
  });
  cpSync(join(folder, "node_modules", name, "src"), join(folder, "src"), { recursive: true });
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(TSCONFIG));
}
