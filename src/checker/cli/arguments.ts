import { parseArgs } from "node:util";
import { KINDS, type KindOptions, kindsOf, RULE_NAMES, RULE_SUMMARIES } from "../kinds.js";
import { CheckError } from "./check-error.js";

const RULES = RULE_NAMES.flatMap((rule) => [
  `  ${rule.padEnd(22)}${RULE_SUMMARIES[rule]}`,
  ...kindsOf(rule).map((kind) => `    ${kind}${KINDS[kind].precise ? " (precise)" : ""}`),
]);

/** What `--help` prints. */
export const HELP = `Usage: collections-abc check [--precise] [-p tsconfig.json] [files…]

Finds bugs with strings, iterators and keys that the compiler accepts. It never runs or changes code.
Checks the whole project or workspace, or only the files and folders that you name.

Options:
      --precise         report only the kinds of finding that are most often real
      --enable <kind>   with --precise, also report this kind; may be repeated
      --disable <kind>  do not report this kind; may be repeated
  -p, --project <path>  a tsconfig.json or its folder; may be repeated (default: the nearest one)
      --format <name>   text (default), json or github
  -h, --help            print this help
  -v, --version         print the version

Rules, and their kinds of finding:
${RULES.join("\n")}

To silence a finding, put this on the line above it:
  // collections-abc-ignore <rule>

Exit codes: 0 clean, 1 findings, 2 could not run.
`;

const FORMATS = ["text", "json", "github"] as const;

/** A way to print findings. */
export type Format = (typeof FORMATS)[number];

/** What to check, with paths as they were typed. */
export interface Selection extends KindOptions {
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
  const { project: projects, precise } = values;
  // An unset shell variable would otherwise stand for the current folder.
  if ([...projects, ...paths].includes("")) throw usageError("A path is empty.");

  const format = oneOf(FORMATS, "format", values.format);
  const enable = values.enable.map((kind) => oneOf(kindsOf(), "kind", kind));
  const disable = values.disable.map((kind) => oneOf(kindsOf(), "kind", kind));
  return { name, selection: { projects, paths, precise, enable, disable }, format };
}

function oneOf<T extends string>(names: readonly T[], noun: string, typed: string): T {
  const name = names.find((known) => known === typed);
  if (name) return name;
  const choices = `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
  throw usageError(`Unknown ${noun} "${typed}": use ${choices}.`);
}

function parseOptions(args: readonly string[]) {
  try {
    return parseArgs({
      args: [...args],
      allowPositionals: true,
      options: {
        project: { type: "string", short: "p", multiple: true, default: [] },
        precise: { type: "boolean", default: false },
        enable: { type: "string", multiple: true, default: [] },
        disable: { type: "string", multiple: true, default: [] },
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
