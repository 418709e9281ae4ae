import { createRequire } from "node:module";
import { inspect } from "node:util";
import { type Format, HELP, parseCommand, type Selection } from "./arguments.js";
import { CheckError } from "./check-error.js";
import { formatGithub, formatJson } from "./report/machine.js";
import { type Output, StatusLine } from "./report/status-line.js";
import { formatText } from "./report/text.js";

/** The parts of `process` that the command uses. */
export interface Environment {
  readonly stdout: Output;
  readonly stderr: Output;
  cwd(): string;
}

const EXIT = { clean: 0, findings: 1, couldNotRun: 2 } as const;

/** Runs the command and gives its exit code. It reports failures itself, and never rejects. */
export async function run(args: readonly string[], environment: Environment): Promise<number> {
  const status = new StatusLine(environment.stderr);
  try {
    const command = parseCommand(args);
    if (command.name === "check") return await runCheck(command, environment, status);
    environment.stdout.write(command.name === "help" ? HELP : `${version()}\n`);
    return EXIT.clean;
  } catch (error) {
    status.print(`collections-abc: ${explain(error)}`);
    return EXIT.couldNotRun;
  }
}

async function runCheck(
  { selection, format }: { selection: Selection; format: Format },
  environment: Environment,
  status: StatusLine,
): Promise<number> {
  status.show("Loading the compiler");
  // Loaded late, so that the help and the advice to install ts-morph work without it.
  const { check } = await import("./check.js");
  const result = check(selection, environment.cwd(), {
    progress: (text) => status.show(text),
    warn: (text) => status.print(`collections-abc: warning: ${text}`),
  });
  status.clear();

  const { stdout } = environment;
  const colour = stdout.isTTY === true && stdout.hasColors?.() === true;
  const formatters = { text: formatText, json: formatJson, github: formatGithub };
  stdout.write(formatters[format](result, colour));
  return result.findings.length > 0 ? EXIT.findings : EXIT.clean;
}

function version(): string {
  return createRequire(import.meta.url)("../../../package.json").version;
}

function explain(error: unknown): string {
  if (error instanceof CheckError) return error.message;
  if (String(error).includes("Cannot find package 'ts-morph'")) {
    return "The checker needs ts-morph, which is not installed. Add it with:\n\n  npm install --save-dev ts-morph";
  }
  return `The checker crashed. This is a bug in the checker, not in your code.\n${inspect(error)}`;
}
