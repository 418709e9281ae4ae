import { wrongKind } from "../../errors/describe.js";
import { members } from "../../protocols/support/members.js";

/** The members of an `AbortSignal` that are used here. */
export interface Abortable {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The platform's `AbortSignal`, which cannot be named where neither DOM nor Node types are loaded. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Platform } }
  ? Platform
  : Abortable;

/** Throws a `TypeError` unless `signal` is absent, or an `AbortSignal`. */
export function requireSignal(operation: string, signal: unknown): void {
  if (signal !== undefined && typeof members(signal).addEventListener !== "function") {
    throw wrongKind(operation, "an AbortSignal as signal", signal);
  }
}

/** Throws the reason why `signal` was aborted, if it was. */
export function throwIfAborted(signal: Abortable | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/** Runs `task`, but rejects as soon as `signal` is aborted, even if `task` ignores it. */
export async function unlessAborted<T>(
  signal: Abortable | undefined,
  task: () => T | PromiseLike<T>,
): Promise<T> {
  if (signal === undefined) return task();
  throwIfAborted(signal);
  let onAbort!: () => void;
  try {
    return await new Promise<T>((resolve, reject) => {
      onAbort = () => reject(signal.reason);
      signal.addEventListener("abort", onAbort);
      Promise.resolve(task()).then(resolve, reject);
    });
  } finally {
    signal.removeEventListener("abort", onAbort);
  }
}

/** Waits for `work`, or until `signal` is aborted. After that, an error from `work` is ignored. */
export async function untilAborted(
  signal: Abortable | undefined,
  work: Promise<void>,
): Promise<void> {
  work.catch(() => {});
  try {
    await unlessAborted(signal, () => work);
  } catch (error) {
    if (!signal?.aborted) throw error;
  }
}
