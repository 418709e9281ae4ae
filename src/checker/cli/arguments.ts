import { parseArgs } from "node:util";
import { RULE_NAMES, RULE_SUMMARIES } from "../finding.js";
import { CheckError } from "./check-error.js";

/** What `--help` prints. */
export const HELP = `Usage: collections-abc check [-p tsconfig.json] [files…]

Finds bugs with strings, iterators and keys that the types let by. It never runs or changes code.
Checks the whole project or workspace, or only the files and folders that you name.

Options:
  -p, --project <path>  a tsconfig.json or its folder; may be repeated (default: the nearest one)
      --format <name>   text (default), json or github
  -h, --help            print this help
  -v, --version         print the version

Rules:
${RULE_NAMES.map((rule) => `  ${rule.padEnd(22)}${RULE_SUMMARIES[rule]}`).join("\n")}

To silence a finding, put this on the line above it:
  // collections-abc-ignore <rule>

Exit codes: 0 clean, 1 findings, 2 could not run.
`;

const FORMATS = ["text", "json", "github"] as const;

/** A way to print findings. */
export type Format = (typeof FORMATS)[number];

/** What to check, with paths as they were typed. */
export interface Selection {
  readonly projects: readonly string[];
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
  const projects = values.project ?? [];
  // An unset shell variable would otherwise stand for the current folder.
  if ([...projects, ...paths].includes("")) throw usageError("A path is empty.");

  const format = FORMATS.find((known) => known === values.format);
  if (!format) throw usageError(`Unknown format "${values.format}": use text, json or github.`);
  return { name, selection: { projects, paths }, format };
}

function parseOptions(args: readonly string[]) {
  try {
    return parseArgs({
      args: [...args],
      allowPositionals: true,
      options: {
        project: { type: "string", short: "p", multiple: true },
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
