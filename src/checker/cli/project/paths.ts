import { basename, dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";

/**
 * The absolute form of a path that was typed. Links to folders are followed, because the compiler
 * follows them in imports, and would not know one project under two names.
 */
export function absolutePath(typed: string, cwd: string): string {
  const path = resolve(cwd, typed);
  const real = (folder: string) => ts.sys.realpath?.(folder) ?? folder;
  return ts.sys.directoryExists(path) ? real(path) : join(real(dirname(path)), basename(path));
}

/** A folder and all those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** Whether `path` is `folder` or lies under it. */
export function isWithin(path: string, folder: string): boolean {
  return foldersUpFrom(path).includes(folder);
}
