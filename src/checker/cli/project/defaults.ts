import { dirname, join } from "node:path";
import { ts } from "ts-morph";
import { readManifest } from "./manifest.js";
import { foldersUpFrom } from "./paths.js";

/**
 * The options of the config at `path`, with those that it leaves out as its project's own compiler
 * has them. TypeScript 6, which the command runs on, changed several.
 */
export function withOwnDefaults(options: ts.CompilerOptions, path: string): ts.CompilerOptions {
  if ((majorVersionFor(dirname(path)) ?? 6) >= 6) return options;
  const { module, target = ts.ScriptTarget.ES5 } = options;
  const isCommonJs =
    module === undefined ? target < ts.ScriptTarget.ES2015 : module === ts.ModuleKind.CommonJS;
  const commonJs = {
    module: ts.ModuleKind.CommonJS,
    moduleResolution: ts.ModuleResolutionKind.Node10,
  };
  return { strict: false, ...(isCommonJs && commonJs), ...options };
}

/** By the TypeScript that is installed for `folder`, or else by the one that it asks for. */
function majorVersionFor(folder: string): number | undefined {
  const folders = foldersUpFrom(folder);
  const installed = (at: string) =>
    readManifest(join(at, "node_modules/typescript/package.json")).version;
  const wanted = (at: string) => {
    const { dependencies, devDependencies } = readManifest(join(at, "package.json"));
    return devDependencies?.typescript ?? dependencies?.typescript;
  };
  const version = folders.map(installed).find(Boolean) ?? folders.map(wanted).find(Boolean);
  const major = /^[~^=]?(\d+)/.exec(String(version))?.[1];
  return major === undefined ? undefined : Number(major);
}
