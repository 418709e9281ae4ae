// Yarn 1 builds a git dependency only if it has a `prepare` script. But npm warns whoever installs a
// tarball that has one. So `npm pack` renames the script before packing, and renames it back after.
import { readFileSync, writeFileSync } from "node:fs";

const [ON, OFF] = ['"prepare":', '"prepare:git-only":'];
const [from, to] = process.argv[2] === "off" ? [ON, OFF] : [OFF, ON];
writeFileSync("package.json", readFileSync("package.json", "utf8").replace(from, to));
