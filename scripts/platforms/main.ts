// Runs smoke.mjs against the packed tarball on Node 20 and 24, Bun, Deno and Chromium. The runtimes
// are installed in a temporary folder; Chromium is found on PATH, or at $CHROMIUM.
import { cpSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { install, pack } from "../lib/tarball.js";
import { conclude, root, run, scratchFolder } from "../lib/workspace.js";
import { runInChromium } from "./chromium.js";

const folder = scratchFolder("collections-abc-platforms", tmpdir());
const app = install(join(folder, "app"), [pack(folder)]);
for (const name of readdirSync(import.meta.dirname).filter((file) => file.endsWith(".mjs"))) {
  cpSync(join(import.meta.dirname, name), join(app, name));
}
cpSync(join(root, "scripts/bench/inputs.mjs"), join(app, "inputs.mjs"));
buildSync({
  entryPoints: [join(root, "type-tests/protocols/table.ts")],
  outfile: join(app, "table.mjs"),
});

const problems: string[] = [];
function report(platform: string, printed: string): void {
  console.log(`${platform}\n${printed.trim().replace(/^/gm, "  ")}`);
  if (!/^passed$/m.test(printed)) problems.push(`${platform} failed`);
}

const RUNTIMES = { "node@20": [], "node@24": [], bun: ["run"], deno: ["run", "--allow-read"] };
for (const [runtime, args] of Object.entries(RUNTIMES)) {
  const home = install(join(folder, runtime), [runtime]);
  const command = join(home, "node_modules/.bin", runtime.replace(/@.*/, ""));
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const [version] = run(command, ["--version"], { env }).split("\n");
  report(`${runtime}: ${version}`, run(command, [...args, "smoke.mjs"], { cwd: app, env }));
}
report("Chromium", await runInChromium(app));
conclude(problems, "The tarball passes on every platform");
