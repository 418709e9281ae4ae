import { execFileSync } from "node:child_process";

/** Vitest calls this once before the tests of this folder, and only if one of them is to run. */
export default function install(): void {
  const args = ["scripts/install.mjs", "runtime-tests/hosts"];
  execFileSync(process.execPath, args, { stdio: "inherit" });
}
