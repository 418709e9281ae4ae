import { wrongKind } from "../../errors/describe.js";
import { requireWhole } from "../../internal/arguments/numbers.js";
import { requireOptions } from "../../internal/arguments/options.js";
import { type Abortable, requireSignal, type Signal } from "../../internal/iteration/abort.js";

/** The options of `map` and `flatMap`. */
export type MapOptions = {
  /** How many calls may be running, or finished and not yet read. Default: 1. */
  readonly concurrency?: number | undefined;
  /** With `false`, results come in the order in which the calls finish. Default: `true`. */
  readonly ordered?: boolean | undefined;
  /** Once it is aborted, no call starts, and every iteration rejects with its reason. */
  readonly signal?: Signal | undefined;
};

/** `MapOptions`, checked, and with the defaults filled in. */
export interface MapSettings {
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly signal: Abortable | undefined;
}

/** Throws if one of the `options` of `operation` is unknown or has a wrong value. */
export function readMapOptions(operation: string, options?: MapOptions): MapSettings {
  requireOptions(operation, options, ["concurrency", "signal", "ordered"]);
  const { concurrency = 1, ordered = true, signal } = options ?? {};
  if (concurrency !== Infinity) requireWhole(operation, "concurrency", concurrency, 1);
  if (typeof ordered !== "boolean") throw wrongKind(operation, "true or false as ordered", ordered);
  requireSignal(operation, signal);
  return { concurrency, ordered, signal };
}
