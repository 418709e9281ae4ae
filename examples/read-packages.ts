import { readFileSync } from "node:fs";

type Licence = string | { type?: string };

/** The fields of a lock file's entry that the example reads. */
export interface Package {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  hasInstallScript?: boolean;
  license?: Licence | Licence[];
}

/** A lock file's entries by path; the project's own is under `""`. */
export type Packages = Record<string, Package>;

/** Reads a lock file's `packages`. Every error's message is one line that names the cause. */
export function readPackages(path: string): Packages {
  let lock: { packages?: unknown } | null;
  try {
    lock = JSON.parse(decode(readFileSync(path)));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") throw new Error(`${path} does not exist`);
    const problem = error instanceof SyntaxError ? "is not valid JSON" : "cannot be read";
    throw new Error(`${path} ${problem}: ${message.replace(/\s+/g, " ")}`);
  }
  const packages = lock?.packages;
  if (!isRecord(packages)) {
    throw new Error(`${path} has no "packages" object; it must be a lock file from npm 7 or later`);
  }
  for (const [name, entry] of Object.entries(packages)) {
    const where = `${path}: packages[${JSON.stringify(name)}]`;
    if (!isRecord(entry)) throw new Error(`${where} is not an object`);
    for (const field of ["dependencies", "devDependencies", "optionalDependencies"]) {
      if (!isRecord(entry[field] ?? {})) throw new Error(`${where}.${field} is not an object`);
    }
  }
  return packages as Packages;
}

/** Old packages give a licence as `{ type }`, or give several. */
export function licencesOf({ license = [] }: Package): string[] {
  return [license].flat().flatMap((one) => (typeof one === "string" ? one : (one?.type ?? [])));
}

/** Windows shells write UTF-16, which its byte-order mark gives away. The decoder drops the mark. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
