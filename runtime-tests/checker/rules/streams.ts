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
const request = (body: string) => using("req: Request", body);
const terminal = (body: string) =>
  `import { createInterface, emitKeypressEvents } from "node:readline"; ${using("input: NodeJS.ReadableStream", body)}`;
const ALWAYS_THROWS = "async function fail(r: Response) { throw new Error(await r.text()); }";
const TYPED_NEVER =
  "async function fail(r: Response): Promise<never> { return Promise.reject(await r.text()); }";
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
    "nothing runs after an awaited Promise<never>": response(
      `${TYPED_NEVER} if (!res.ok) await fail(res); return res.json();`,
    ),
    "also in an expression": response(`${TYPED_NEVER} res.ok || (await fail(res)); res.json();`),
    "or after a function that always throws": response(
      `${ALWAYS_THROWS} if (!res.ok) await fail(res); return res.json();`,
    ),
    "but the code goes on if it is not awaited": response(
      `${TYPED_NEVER} if (!res.ok) fail(res); return »res.json();`,
    ),
    "also if it always throws": response(`${ALWAYS_THROWS} if (!res.ok) fail(res); »res.json();`),
    "or if it is caught": response(
      `${TYPED_NEVER} try { if (!res.ok) await fail(res); } catch {} return »res.json();`,
    ),
    "Node's recipe for key presses reads once": terminal(
      "emitKeypressEvents(input, createInterface({ input }));",
    ),
    "a terminal can be prompted again": terminal(
      "for (const id of ids) createInterface({ input, output: out }).close();",
    ),
    "the lines of a file cannot be read again": terminal(
      "for await (const a of createInterface({ input })); createInterface({ »input });",
    ),
    "a Request is used up by fetch": request("await fetch(req); await fetch(»req);"),
    "by fetch in a retry": request("await pRetry(() => fetch(»req));"),
    "by fetch in a loop": request(
      "for (;;) try { return await fetch(»req, { method: name }); } catch {}",
    ),
    "by a helper that fetches": request(
      "const go = (r: Request) => fetch(r); await go(req); go(»req);",
    ),
    "by fetch under another name": using(
      "req: Request, go: typeof fetch",
      "await go(req); go(»req);",
    ),
    "by a service's fetch": using(
      "req: Request, service: { fetch(r: Request): Promise<Response> }",
      "await req.json(); service.fetch(»req);",
    ),
    "by a copy": request("const copy = new Request(req); fetch(»req);"),
    "a URL or a Request may be a Request": using(
      "input: string | URL | Request",
      "while (flag) await fetch(»input);",
    ),
    "unless the code clones a Request": using(
      "input: string | URL | Request",
      "while (flag) await fetch(input instanceof Request ? input.clone() : input);",
    ),
    "a clone that is made first is safe": request("await fetch(req.clone()); await fetch(req);"),
    "one that is made too late is not": request("await fetch(req); await fetch(»req.clone());"),
    "a Request that is made with a body is used up": request(
      `const post = new Request(name, { method: "POST", body: name }); while (flag) await fetch(»post);`,
    ),
    "one that is made with none is not": request(
      "const get = new Request(name, { headers: {} }); while (flag) await fetch(get);",
    ),
    "nor is one whose body is replaced": request("while (flag) await fetch(req, { body: name });"),
    "a GET has no body": request(
      `if (req.method !== "GET" && req.method !== "HEAD") return fetch(req); await pRetry(() => fetch(req));`,
    ),
    "however the code asks": request(
      `const { method } = req; if (method !== "GET") return; return () => fetch(req).catch(() => fetch(req));`,
    ),
    "a retry may send the original last": request(
      "for (const id of ids) await fetch(id > 0 ? req.clone() : req);",
    ),
    "a POST may have one": request(`if (req.method === "POST") await pRetry(() => fetch(»req));`),
    "a list of safe methods is trusted": request(
      "if (names.includes(req.method)) await pRetry(() => fetch(req));",
    ),
    "so is a test for a body": request(
      "if (!req.body) { await fetch(req); await fetch(req); } else if (req.body === null) await pRetry(() => fetch(req));",
    ),
    "a cache that stores a response does not read its key": using(
      "req: Request, store: (key: string | Request, response: Response) => 1",
      "const res = await fetch(req); store(req, res.clone());",
    ),
    "a cache does not read a Request": using(
      "req: Request, match: (key: string | Request, options?: { ignoreSearch: boolean }) => 1",
      "match(req); await fetch(req); match(req);",
    ),
    "a module's stream outlives a call": `${node("")} const file = »createReadStream(name); export const g = () => send(file);`,
    "a field's is taken to be pumped once": `${node("")} class A { file = createReadStream(name); start() { this.file.pipe(out); } }`,
  },
  WITH_NODE,
);
