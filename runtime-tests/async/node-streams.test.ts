// Vitest fails the run on an uncaught error, which is how a stream that nobody listens to fails.
import { EventEmitter, on, once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer, request } from "node:http";
import { connect, createServer as createHttp2Server } from "node:http2";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import {
  batched,
  chain,
  filter,
  flatMap,
  map,
  reiterable,
  take,
  toArray,
  zip,
} from "collections-abc/async";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { settle } from "./probe.js";

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

describe.each([
  ["map", (body, check) => map(body, check)],
  ["a concurrent map", (body, check) => map(body, check, { concurrency: 2 })],
  ["a concurrent flatMap", (body, check) => flatMap(body, check, { concurrency: 2 })],
  ["batched with maxWait", (body, check) => map(batched(body, 9, { maxWait: 1 }), check)],
  ["chain, before it reaches the body", (body, check) => map(chain([0], body), check)],
])("a handler that rejects an unfinished upload in %s answers 400", (_, read) => {
  async function check() {
    await settle();
    throw new Error("bad chunk");
  }
  const handler = (body, response) =>
    toArray(read(body, check)).catch(({ message }) => response.writeHead(400).end(message));

  test("over HTTP/1.1", async () => {
    const upload = request(await listen(createServer(handler)), { method: "POST" });
    upload.write("first chunk");
    const [response] = await once(upload, "response");
    expect([response.statusCode, (await toArray(response)).join("")]).toEqual([400, "bad chunk"]);
    upload.destroy();
  });

  test("over HTTP/2", async () => {
    const client = connect(await listen(createHttp2Server(handler)));
    onTestFinished(() => client.destroy());
    const upload = client.request({ ":method": "POST" });
    upload.write("first chunk");
    const [headers] = await once(upload, "response");
    expect([headers[":status"], (await toArray(upload)).join("")]).toEqual([400, "bad chunk"]);
  });
});

test("a client that stops reading a response hangs up", async () => {
  const server = createServer((_, response) => response.write("endless"));
  const download = request(await listen(server)).end();
  const [[, sent], [received]] = await Promise.all([
    once(server, "request"),
    once(download, "response"),
  ]);
  const hangUp = once(sent, "close");
  expect(await toArray(take(map(received, String, { concurrency: 2 }), 1))).toEqual(["endless"]);
  await hangUp;
  expect(sent.writableFinished).toBe(false);
});

test("an event stream unsubscribes when its client leaves", async () => {
  const bus = new EventEmitter();
  const server = createServer((_, response) => {
    const urgent = filter(on(bus, "news"), ([text]) => text.endsWith("!"));
    pipeline(Readable.from(map(urgent, String)), response).catch(() => {});
    bus.emit("news", "calm");
    bus.emit("news", "fire!");
  });
  const [response] = await once(request(await listen(server)).end(), "response");
  const [chunk] = await once(response, "data");
  expect([String(chunk), bus.listenerCount("news")]).toEqual(["fire!", 1]);
  response.destroy();
  await vi.waitFor(() => expect(bus.listenerCount("news")).toBe(0));
});

describe("a stream for a missing file", () => {
  const streams = [];
  const missing = () =>
    streams[streams.push(createReadStream(new URL("missing", import.meta.url))) - 1];
  const haveFailed = () =>
    vi.waitFor(() => expect(streams.every(({ closed }) => closed)).toBe(true));

  test.each([
    ["chain", () => chain(["header"], missing())],
    ["chain and reiterable", () => chain(["header"], reiterable(missing))],
    ["flatMap", () => flatMap([() => ["header"], missing], (open) => open(), { concurrency: 2 })],
  ])("that %s never gets to does no harm", async (_, make) => {
    expect(await toArray(take(map(make(), String, { concurrency: 2 }), 1))).toEqual(["header"]);
    await haveFailed();
    await settle();
  });

  test.each([
    ["chain", (slow) => chain(slow, missing())],
    ["zip", (slow) => zip(slow, missing())],
    ["flatMap", (slow) => flatMap([() => slow, missing], (open) => open(), { concurrency: 2 })],
  ])("that fails while it waits in %s rejects the iteration", async (_, make) => {
    const slow = map([0], () => settle().then(haveFailed));
    await expect(toArray(make(slow))).rejects.toMatchObject({ code: "ENOENT" });
  });
});
