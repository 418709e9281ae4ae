import { testSnippets, WITH_NODE } from "../harness.js";

const using = (parameters: string, body: string) => `
  import { createReadStream } from "node:fs";
  import type { IncomingMessage } from "node:http";
  import type { Readable, Writable } from "node:stream";
  import { buffer } from "node:stream/consumers";
  import { finished, pipeline } from "node:stream/promises";
  declare function send(body: Readable | ReadableStream | string): Promise<void>;
  declare function put(options: { params: { Body?: Readable | Uint8Array } }): Promise<void>;
  declare function pRetry(job: () => unknown): Promise<void>;
  declare const out: Writable;
  async function f(${parameters}) { ${body} }`;
const node = (body: string) => using("body: Readable", body);
const web = (body: string) => using("body: ReadableStream", body);
const response = (body: string) => using("res: Response", body);
const looped = "for await (const a of body); for await (const b of »body);";

testSnippets(
  "iterated-twice",
  {
    "a Node stream is used up by for await": node(looped),
    "so is a web stream": web(looped),
    "and by its own methods": web(
      "body.tee(); »body.pipeTo(new WritableStream()); »body.getReader();",
    ),
    "but not by a reader that lets go": web("body.getReader().releaseLock(); await send(body);"),
    "a stream is used up by a closure": node(
      "const attempt = () => send(body); attempt(); »attempt();",
    ),
    "by a retry loop": node("for (;;) try { return await send(»body); } catch {}"),
    "by a function that is named for retrying": node("await pRetry(() => send(»body));"),
    "by a retry that calls itself": node("try { await send(body); } catch { await f(»body); }"),
    "unless each attempt opens its own": node("await pRetry(() => send(createReadStream(name)));"),
    "it is followed into options": web("await pRetry(() => fetch(name, { body: »body }));"),
    "into nested ones that were made earlier": node(
      "const params = { Body: body }; await pRetry(() => put(»{ params }));",
    ),
    "into ones that it was made in": node(
      "const params = { Body: createReadStream(name) }; await put({ params }); await put(»{ params });",
    ),
    "into a parameter's": using(
      "init: RequestInit",
      "while (flag) await fetch(name, »{ ...init, method: name });",
    ),
    "but not once it is replaced there": using(
      "init: RequestInit",
      "while (flag) await fetch(name, { ...init, body: name });",
    ),
    "nor into options that are seen to have none": node(
      "const init: RequestInit = {}; while (flag) await fetch(name, init);",
    ),
    "it is followed out of a pattern": node(
      "const g = ({ file }: { file: Readable }) => send(file); g({ file: body }); g({ file: »body });",
    ),
    "into an untyped body": node(
      "const post = null as unknown as (url: string, data: any) => 1; post(name, body); post(name, »body);",
    ),
    "text or a stream may be a stream": using(
      "body: string | Readable",
      "while (flag) await send(»body);",
    ),
    "unless the code asks which": using(
      "init: RequestInit",
      "const once = init.body instanceof ReadableStream; do await fetch(name, init); while (!once);",
    ),
    "pipes that start together share it": node(
      `body.on("data", log); body.pipe(out); await pipeline(body, out);`,
    ),
    "also in a loop": node("for (const id of ids) body.pipe(out);"),
    "but not after a wait": node("await pipeline(body, out); »body.pipe(out);"),
    "nor in a loop that waits": node("for (const id of ids) await pipeline(»body, out);"),
    "nor in a retry": node("await pRetry(() => pipeline(»body, out));"),
    "unpipe leaves the rest": node(
      "body.pipe(out); await finished(out); body.unpipe(); await send(body);",
    ),
    "a sure stream is followed under any name": using(
      "job: { file: Readable }, run: (job: { file: Readable }) => 1",
      "await pRetry(() => run(»job));",
    ),
    "watching is not reading": node(
      `log(body); body.on("error", log); await buffer(body); await finished(body); body.destroy();`,
    ),
    "an event that comes once is one read": node(`out.on("finish", () => send(body));`),
    "a socket has many readers": node("await send(process.stdin); await send(process.stdin);"),
    "a request is passed on for its headers": using(
      "req: IncomingMessage, see: (req: IncomingMessage) => 1",
      "see(req); see(req); await buffer(req); await buffer(»req);",
    ),
    "a response has one body": response("try { await res.json(); } catch { await »res.text(); }"),
    "its clone has another": response("await res.clone().json(); await res.text();"),
    "bodyUsed guards it": response(
      "if (flag) await res.json(); if (!res.bodyUsed) await res.text();",
    ),
    "a helper that reads only an error leaves it": response(
      "async function ok(r: Response) { if (!r.ok) throw await r.text(); } await ok(res); await res.json();",
    ),
    "a helper that always reads does not": response(
      "const text = (r: Response) => r.text(); await text(res); await »res.json();",
    ),
    "a module's stream outlives a call": `${node("")} const file = »createReadStream(name); export const g = () => send(file);`,
    "a field's is taken to be pumped once": `${node("")} class A { file = createReadStream(name); start() { this.file.pipe(out); } }`,
  },
  WITH_NODE,
);
