import { ts } from "ts-morph";

/** The fields of a package.json that the command reads. */
export interface Manifest {
  readonly version?: string;
  readonly workspaces?: readonly string[] | { readonly packages?: readonly string[] };
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

/** What a package.json says, in any encoding that the compiler reads. A missing one says nothing. */
export function readManifest(path: string): Manifest {
  return ts.readConfigFile(path, ts.sys.readFile).config ?? {};
}
