import { readFileSync } from "node:fs";

/** The fields of a lock file's entry that the example reads. */
export interface Package {
  name?: string;
  version?: string;
  link?: boolean;
  os?: string | string[];
  cpu?: string | string[];
  libc?: string | string[];
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

const LISTS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];

/** Reads a lock file's packages by folder. Every error's message is one line that names the cause. */
export function readPackages(path: string): Map<string, Package> {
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
  if (!("" in packages))
    throw new Error(`${path} has no entry for the project itself, packages[""]`);
  for (const [name, entry] of Object.entries(packages)) {
    const where = `${path}: packages[${JSON.stringify(name)}]`;
    if (!isRecord(entry)) throw new Error(`${where} is not an object`);
    for (const field of LISTS) {
      if (field in entry && !isRecord(entry[field]))
        throw new Error(`${where}.${field} is not an object`);
    }
    for (const field of ["os", "cpu", "libc"]) {
      if ([entry[field] ?? []].flat().some((rule) => typeof rule !== "string")) {
        throw new Error(`${where}.${field} is not a string or a list of strings`);
      }
    }
  }
  return new Map(Object.entries(packages as Record<string, Package>));
}

/** Windows shells write UTF-16 with a byte-order mark. The decoder drops the mark. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
