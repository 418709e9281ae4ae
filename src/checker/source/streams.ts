import type { ts } from "../compiler.js";

/** Node's readable streams, the web's, and the web's requests and responses with their bodies. */
export type StreamKind = "node" | "web" | "body";

const CONTENT_ONLY = /^(Readable|ReadableStream|ReadStream|Stream)$/;

/** What kind of stream a type is, if it is one. It goes by members, so any typings will do. */
export function streamKindOf(type: ts.Type): StreamKind | undefined {
  const has = (...names: string[]) => names.every((name) => type.getProperty(name));
  if (has("getReader", "pipeTo")) return "web";
  if (has("bodyUsed", "clone")) return "body";
  // A socket, such as `process.stdin`, is a conversation that many readers take turns in.
  return has("pipe", "read", "unpipe") && !has("setNoDelay") ? "node" : undefined;
}

/** Whether a stream is also a message, which is handed around for its headers as well. */
export function isMessage(type: ts.Type): boolean {
  return streamKindOf(type) !== undefined && type.getProperty("headers") !== undefined;
}

/** Whether a parameter of this type takes any readable stream, and so is after its content. */
export function asksForStream(type: ts.Type): boolean {
  const isStream = type.getProperty("pipe") ?? type.getProperty("pipeTo");
  return isStream !== undefined && CONTENT_ONLY.test(type.getSymbol()?.name ?? "");
}
