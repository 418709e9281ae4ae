// The iterator of a Node stream is an async generator, which looks after the stream only from its
// first read, and lets go of it only between two reads. These functions cover the rest of the time.
import { members } from "../../protocols/support/members.js";
import { ignore } from "./reader.js";

/** The members of a Node stream that are used here. */
export interface NodeStream {
  destroy(): void;
  on?(event: "error", listener: () => void): void;
}

/**
 * `source`, if it is a Node stream. From now on an error of the stream does not end the process: the
 * stream keeps it, and the first read rejects with it.
 */
export function adoptNodeStream(source: object): NodeStream | undefined {
  const { destroy, pipe } = members(source);
  if (typeof destroy !== "function" || typeof pipe !== "function") return undefined;
  // Node's own tests for a stream go by shape too.
  const stream = source as NodeStream;
  stream.on?.("error", ignore);
  return stream;
}

/** Destroys `stream` as leaving a `for await` does. */
export function destroyNodeStream(stream: NodeStream): void {
  const { httpVersion, method } = members(stream);
  const isServerRequest = typeof httpVersion === "string" && typeof method === "string";
  // A request destroys its socket, which the response still needs. In HTTP/2 it is read-only and safe.
  if (isServerRequest) Reflect.set(stream, "socket", null);
  stream.destroy();
}
