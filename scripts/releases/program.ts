import type { Build } from "./builds.js";

/** A small program, as JavaScript source, so that a difference can be printed and tried by hand. */
export interface Program {
  /** What it tries. Differences are grouped by this. */
  readonly topic: string;
  /** Each line is a `const` declaration, or an expression whose value is compared. */
  readonly lines: readonly string[];
  /** Whether `outcome` is right for the last line, where a model that needs no build can tell. */
  readonly isRight?: (outcome: Outcome) => boolean;
  /** Whether it makes keys of new rows, such as those of `zip`. */
  readonly usesRowsAsKeys?: boolean;
}

/** What one line did. */
export interface Outcome {
  /** The value as source-like text, or `throws` and the name of the error. */
  readonly text: string;
  /** The text of each item, if the value is iterable. */
  readonly items?: readonly string[];
  readonly error?: Error;
}

/** Runs a program, and gives an outcome for each line. A declaration that throws is the last. */
export function runProgram({ lines }: Program, build: Build): Outcome[] {
  const outcomes: Outcome[] = [];
  const observe = (line: () => unknown) => {
    try {
      outcomes.push(outcomeOf(line()));
    } catch (error) {
      outcomes.push(failure(error as Error));
    }
  };
  const body = lines.map((line) =>
    line.startsWith("const ") ? `${line}; observe(() => {});` : `observe(() => ${line});`,
  );
  // Compiled outside the `try`, so that a syntax error in a program stops the whole check.
  const compiled = new Function("build", "observe", `with (build) { ${body.join("\n")} }`);
  try {
    compiled(build, observe);
  } catch (error) {
    outcomes.push(failure(error as Error));
  }
  return outcomes;
}

function failure(error: Error): Outcome {
  return { text: `throws ${error.name}`, error };
}

function outcomeOf(value: unknown): Outcome {
  if (typeof value === "string") return { text: JSON.stringify(value) };
  if (Object.is(value, -0)) return { text: "-0" };
  if (typeof value !== "object" || value === null) return { text: String(value) };
  if (value instanceof Date) return { text: `new Date(${value.getTime()})` };
  if (!(Symbol.iterator in value)) {
    const fields = Object.entries(value).map(
      ([name, field]) => `${name}: ${outcomeOf(field).text}`,
    );
    return { text: `{ ${fields.join(", ")} }` };
  }
  const items = Array.from(value as Iterable<unknown>, (item) => outcomeOf(item).text);
  const list = items.join(", ");
  if (Array.isArray(value))
    return { text: "hashCode" in value ? `tuple(${list})` : `[${list}]`, items };
  // The class of an iterator or of a lazy result is private.
  const name = "contains" in value || "has" in value ? value.constructor.name : "Iterable";
  return { text: `${name} {${list}}`, items };
}
