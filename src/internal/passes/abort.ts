/** The members of an `AbortSignal` that are used here. */
export interface Abortable {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** Throws the reason why `signal` was aborted, if it was. */
export function throwIfAborted(signal: Abortable | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/** Runs `task`, but rejects as soon as `signal` is aborted, whether or not `task` heeds it. */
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
