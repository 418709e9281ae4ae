import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The repository's root folder. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

const manifest: { exports: Record<string, { import?: string }> } = JSON.parse(
  readFileSync(join(root, "package.json"), "utf8"),
);

/** The library's entry points: what users import, and the source file behind it. */
export const entryPoints: readonly { name: string; source: string }[] = Object.entries(
  manifest.exports,
).flatMap(([subpath, { import: target }]) =>
  target === undefined || target.includes("/checker/")
    ? []
    : {
        name: `collections-abc${subpath.slice(1)}`,
        source: join(root, target.replace("dist", "src").replace(/js$/, "ts")),
      },
);

/** A new folder that goes when the script ends. By default it is where the package's name resolves. */
export function scratchFolder(name: string, parent = join(root, ".cache")): string {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, `${name}-`));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command and returns what it printed. If it fails, so does the script. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const result = spawnSync(command, args, {
    cwd: root,
    ...options,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (result.status === 0) return result.stdout;
  console.error(`${command} ${args.join(" ")} failed`);
  console.error(result.error?.message ?? `${result.stdout ?? ""}${result.stderr ?? ""}`);
  process.exit(1);
}

/** Runs the `tsc` of an installed compiler, such as `typescript-5.4`. */
export function tsc(compiler: string, args: string[]): string {
  return run(process.execPath, [join(root, "node_modules", compiler, "bin/tsc"), ...args]);
}

/** Ends a check: lists its problems and fails, or says what passed. */
export function conclude(problems: readonly string[], passed: string): void {
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
  else console.log(passed);
}
