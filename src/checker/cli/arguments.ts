import { parseArgs } from "node:util";
import { CheckError } from "./check-error.js";

/** What `--help` prints. */
export const HELP = `Usage: collections-abc check [-p tsconfig.json] [files…]

Finds strings passed as iterables, and iterators read twice. It never runs or changes your code.
Checks the whole project and those it references, or only the files and folders that you name.

Options:
  -p, --project <path>  a tsconfig.json or its folder (default: the nearest one)
      --format <name>   text (default), json or github
  -h, --help            print this help
  -v, --version         print the version

Rules:
  string-as-iterable    a string flows into an Iterable<string> or ArrayLike<string>
  iterated-twice        a value that may be one-shot is read more than once

To silence a finding, put this on the line above it:
  // collections-abc-ignore <rule>

Exit codes: 0 clean, 1 findings, 2 could not run.
`;

const FORMATS = ["text", "json", "github"] as const;

/** A way to print findings. */
export type Format = (typeof FORMATS)[number];

/** What to check, with paths as they were typed. */
export interface Selection {
  readonly project: string | undefined;
  readonly paths: readonly string[];
}

/** What a command line asks for. */
export type Command =
  | { readonly name: "help" }
  | { readonly name: "version" }
  | { readonly name: "check"; readonly selection: Selection; readonly format: Format };

/**
 * Reads a command line.
 *
 * @throws {CheckError} if it is not one that {@link HELP} describes.
 */
export function parseCommand(args: readonly string[]): Command {
  const { values, positionals } = parseOptions(args);
  if (values.help) return { name: "help" };
  if (values.version) return { name: "version" };

  const [name, ...paths] = positionals;
  if (name === undefined) throw usageError("No command given.");
  if (name !== "check") throw usageError(`Unknown command "${name}".`);
  // An unset shell variable would otherwise stand for the current folder.
  if (values.project === "" || paths.includes("")) throw usageError("A path is empty.");

  const format = FORMATS.find((known) => known === values.format);
  if (!format) throw usageError(`Unknown format "${values.format}": use text, json or github.`);
  return { name, selection: { project: values.project, paths }, format };
}

function parseOptions(args: readonly string[]) {
  try {
    return parseArgs({
      args: [...args],
      allowPositionals: true,
      options: {
        project: { type: "string", short: "p" },
        format: { type: "string", default: "text" },
        help: { type: "boolean", short: "h" },
        version: { type: "boolean", short: "v" },
      },
    });
  } catch (error) {
    // After its first sentence, Node explains how to name a file that starts with a dash.
    throw usageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function usageError(problem: string): CheckError {
  return new CheckError(`${problem}\n${HELP.slice(0, HELP.indexOf("\n"))} (see --help)`);
}
