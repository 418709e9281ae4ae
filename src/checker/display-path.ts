import { relative, sep } from "node:path";

/** A path as messages give it: from the working folder, with forward slashes. */
export function displayPath(path: string, cwd: string): string {
  return relative(cwd, path).replaceAll(sep, "/");
}
