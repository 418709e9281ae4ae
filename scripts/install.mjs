// Installs the packages of each folder that it is given, unless they already match its lock file.
// The hosts, the benchmark peers and the other large tools each have such a folder, so that the
// root `npm ci` stays quick.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

for (const folder of process.argv.slice(2)) {
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  const installedLock = join(folder, "node_modules/.installed-lock.json");
  if (existsSync(installedLock) && readFileSync(installedLock, "utf8") === lock) continue;

  console.log(`Installing the packages of ${folder}`);
  execSync("npm ci --no-audit --no-fund", { cwd: folder, stdio: "inherit" });
  writeFileSync(installedLock, lock);
}
