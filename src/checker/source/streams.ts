import type { ts } from "../compiler.js";

/** Node's readable streams, the web's, and the web's requests and responses with their bodies. */
export type StreamKind = "node" | "web" | "body";

const CONTENT_ONLY = /^(Readable|ReadableStream|ReadStream|Stream)$/;

/** What kind of stream a type is, if it is one. It looks at members, so any typings work. */
export function streamKindOf(type: ts.Type): StreamKind | undefined {
  const has = (...names: string[]) => names.every((name) => type.getProperty(name));
  if (has("getReader", "pipeTo")) return "web";
  if (has("bodyUsed", "clone")) return "body";
  // A socket, such as `process.stdin`, stays open, and many readers use it in turn.
  return has("pipe", "read", "unpipe") && !has("setNoDelay") ? "node" : undefined;
}

/** Whether a type is the `Request` of `fetch`. */
export function isRequest(type: ts.Type): boolean {
  return streamKindOf(type) === "body" && type.getProperty("method") !== undefined;
}

/** Whether a parameter of this type takes any readable stream, which means that it reads the content. */
export function asksForStream(type: ts.Type): boolean {
  const isStream = type.getProperty("pipe") ?? type.getProperty("pipeTo");
  return isStream !== undefined && CONTENT_ONLY.test(type.getSymbol()?.name ?? "");
}
