import { fileURLToPath } from "node:url";
import { run } from "../lib/workspace.js";

/** What a step gave, in a form that both languages can write. */
export type Outcome = { value: unknown } | { error: string };

/** The outcome of each step of each trial in CPython. */
export function askPython(prelude: string, trials: string[][]): Outcome[][] {
  const bridge = fileURLToPath(new URL("bridge.py", import.meta.url));
  return JSON.parse(run("python3", [bridge], { input: JSON.stringify({ prelude, trials }) }));
}

/** The outcome of one step here. */
export function outcomeOf(step: () => unknown): Outcome {
  try {
    return { value: plain(step()) };
  } catch (error) {
    return { error: (error as Error).name };
  }
}

function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value ?? null;
  return Symbol.iterator in value ? Array.from(value as Iterable<unknown>, plain) : value;
}
