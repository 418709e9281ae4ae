import type { Bug } from "./bug.js";

/** The bugs that the rules were written against. */
export const STUDIED: readonly Bug[] = [
  {
    source: "sindresorhus/got/issues/1382",
    summary: "A client retries a request although its body is a stream.",
    code: `
      import type { Readable, Writable } from "node:stream";
      declare function connect(): Writable;
      declare function succeeded(request: Writable): Promise<boolean>;
      async function post(options: { body: string | Readable; limit: number }) {
        for (let tries = 0; tries < options.limit; tries++) {
          const request = connect();
          if (typeof options.body === "string") request.end(options.body);
          else options.body.pipe(request);
          if (await succeeded(request)) return;
        }
      }`,
    fix: [
      ["else options.body.pipe(request);", "else return succeeded(options.body.pipe(request));"],
    ],
  },
  {
    source: "internxt/drive-desktop/pull/1485",
    summary: "An upload retries by calling itself with the stream that it has just sent.",
    code: `
      import { createReadStream, type ReadStream } from "node:fs";
      declare function store(options: { source: NodeJS.ReadableStream; size: number }): Promise<string>;
      declare function handle(options: { error: unknown; again: () => Promise<string> }): Promise<string>;
      type Job = { path: string; readable: ReadStream; size: number };
      async function upload({ path, readable, size }: Job): Promise<string> {
        try {
          return await store({ source: readable, size });
        } catch (error) {
          const again = () => upload({ path, readable, size });
          return handle({ error, again });
        }
      }`,
    fix: [
      [
        "() => upload({ path, readable, size })",
        "() => upload({ path, readable: createReadStream(path), size })",
      ],
    ],
  },
  {
    source: "aduth/preact-fetching/issues/1",
    summary: "An example passes a new array as the key of a cache.",
    code: `
      const results = new Map<unknown, Promise<unknown>>();
      function query(key: unknown, load: () => Promise<unknown>) {
        if (!results.has(key)) results.set(key, load());
        return results.get(key);
      }
      const stars = (owner: string, name: string) => query([owner, name], () => fetch(name));`,
    fix: [["[owner, name]", 'owner + "/" + name']],
  },
  {
    source: "Automattic/vip-cli/pull/2897",
    summary: "A fetch is repeated with the same options, whose body is a stream.",
    code: `
      async function fetchAgain(url: string, init: RequestInit, newBody: () => BodyInit) {
        for (let tries = 1; ; tries++) {
          try {
            return await fetch(url, init);
          } catch (error) {
            if (tries === 3) throw error;
          }
        }
      }
      declare function open(): ReadableStream;
      fetchAgain("/upload", { method: "PUT", body: open() }, open);`,
    fix: [["fetch(url, init)", "fetch(url, { ...init, body: newBody() })"]],
  },
  {
    source: "Effect-TS/effect/pull/6455",
    summary: "A graph walker maps its nodes once, and hands that one result to every pass.",
    code: `
      function* visit(nodes: number[]) {
        yield* nodes;
      }
      class Walker {
        readonly [Symbol.iterator]: () => Iterator<number>;
        constructor(nodes: number[]) {
          const visited: Iterable<number> = visit(nodes);
          this[Symbol.iterator] = () => visited[Symbol.iterator]();
        }
      }`,
    fix: [["visited[Symbol.iterator]()", "visit(nodes)"]],
  },
  {
    source: "justkey007/tsc-alias/pull/159",
    summary: "A cache is keyed by an object that is new on each call.",
    code: `
      declare function locate(query: { base: string; alias: string }): string;
      class Paths {
        private known = new Map<unknown, string>();
        find(base: string, alias: string) {
          const query = { base, alias };
          if (this.known.has(query)) return this.known.get(query);
          const path = locate(query);
          this.known.set(query, path);
          return path;
        }
      }`,
    fix: [
      ["{ base, alias };", 'base + "|" + alias;'],
      ["locate(query);", "locate({ base, alias });"],
    ],
  },
  {
    source: "ayeressian/bunnycdn-storage-deploy/pull/69",
    summary: "A file is opened once, outside the retries of its upload.",
    code: `
      import { createReadStream } from "node:fs";
      declare function put(url: string, init: { method: string; body: NodeJS.ReadableStream }): Promise<void>;
      async function persist(job: (attempt: number) => Promise<void>, attempt = 1): Promise<void> {
        try {
          await job(attempt);
        } catch (error) {
          if (attempt === 3) throw error;
          await persist(job, attempt + 1);
        }
      }
      function upload(url: string, path: string) {
        const file = createReadStream(path);
        return persist(() => put(url, { method: "PUT", body: file }));
      }`,
    fix: [["body: file", "body: createReadStream(path)"]],
  },
  {
    source: "siemens/ix/pull/166",
    summary: "A select spreads its one selected id into letters.",
    code: `
      class Select {
        chosen: string | string[] = [];
        value: string[] = [];
        load() {
          this.value = [...this.chosen];
        }
      }`,
    fix: [["[...this.chosen]", "Array.isArray(this.chosen) ? [...this.chosen] : [this.chosen]"]],
  },
  {
    source: "tomi/fromfrom/issues/80",
    summary: "A sequence made from an object wraps a generator, so it can be read only once.",
    code: `
      function* pairs(object: Record<string, number>) {
        for (const key of Object.keys(object)) yield [key, object[key]] as const;
      }
      class Sequence<T> {
        constructor(private source: Iterable<T>) {}
        toArray() {
          return Array.from(this.source);
        }
      }
      const from = (object: Record<string, number>) => new Sequence(pairs(object));`,
    fix: [
      ["new Sequence(pairs(object))", "new Sequence({ [Symbol.iterator]: () => pairs(object) })"],
    ],
  },
  {
    source: "wesbos/es6-articles/pull/60",
    summary: "A lesson makes a set of names from separate arguments.",
    code: `
      const pupils = new Set("Ann", "Raj", "Lee");
      console.log(pupils.size);`,
    fix: [['"Ann", "Raj", "Lee"', '["Ann", "Raj", "Lee"]']],
  },
  {
    source: "google/neuroglancer/pull/42",
    summary: "The visible layers come as an iterator, which a caller loops over twice.",
    code: `
      class Layers {
        private shown = new Map<string, number>();
        visible() {
          return this.shown.keys();
        }
      }
      function draw(layers: Layers) {
        const visible = layers.visible();
        for (const layer of visible) console.log("fill", layer);
        for (const layer of visible) console.log("outline", layer);
      }`,
    fix: [["this.shown.keys()", "[...this.shown.keys()]"]],
  },
  {
    source: "tc39/proposal-iterator-chunking/issues/10",
    summary: "A demonstration takes chunks of two sizes from one iterator.",
    code: `
      declare global {
        interface IteratorObject<T, TReturn, TNext> {
          chunks(size: number): IteratorObject<T[]>;
        }
      }
      const digits = [1, 2, 3, 4, 5, 6].values();
      const twos = Array.from(digits.chunks(2));
      const threes = Array.from(digits.chunks(3));`,
    fix: [["digits.chunks(3)", "[1, 2, 3, 4, 5, 6].values().chunks(3)"]],
  },
  {
    source: "cypress-io/cypress/issues/29227",
    summary: "A stream goes to a fetch that retries by itself.",
    code: `
      import { createReadStream } from "node:fs";
      type Fetch = (url: string, init: { body: NodeJS.ReadableStream; retries?: number }) => Promise<void>;
      declare const plainFetch: Fetch;
      declare function retrying(fetch: Fetch): Fetch;
      declare function retry(job: () => Promise<void>): Promise<void>;
      function upload(url: string, path: string) {
        return retrying(plainFetch)(url, { body: createReadStream(path), retries: 3 });
      }`,
    fix: [
      [
        "retrying(plainFetch)(url, { body: createReadStream(path), retries: 3 })",
        "retry(() => plainFetch(url, { body: createReadStream(path) }))",
      ],
    ],
  },
  {
    source: "shashankswe2020-ux/whoop-mcp/issues/219",
    summary: "A body that is not JSON is read again as text.",
    code: `
      async function errorOf(response: Response): Promise<unknown> {
        try {
          return await response.json();
        } catch {
          return await response.text();
        }
      }`,
    fix: [["response.json()", "response.clone().json()"]],
  },
  {
    source: "Pauan/AutoScroll/pull/25",
    summary: "Tag names are given to Set as separate arguments.",
    code: `
      const editable = new Set("input", "textarea");
      const isEditable = (tag: string) => editable.has(tag);`,
    fix: [['"input", "textarea"', '["input", "textarea"]']],
  },
  {
    source: "SigNoz/signoz/pull/5274",
    summary: "A filter with one value in the URL is searched and spread as a list.",
    code: `
      function tick(fromUrl: Record<string, string | string[]>, filter: string, value: string) {
        const ticked = fromUrl[filter] ?? [];
        return ticked.includes(value) ? ticked : [...ticked, value];
      }`,
    fix: [["fromUrl[filter] ?? []", "[fromUrl[filter] ?? []].flat()"]],
  },
  {
    source: "chromaui/chromatic-cli/issues/11",
    summary: "A file is piped through a progress meter once, outside a library's retry.",
    code: `
      import { createReadStream } from "node:fs";
      import { PassThrough } from "node:stream";
      declare function retry(job: () => Promise<void>, options: { retries: number }): Promise<void>;
      declare function put(url: string, init: { body: NodeJS.ReadableStream }): Promise<void>;
      function upload(url: string, path: string) {
        const metered = createReadStream(path).pipe(new PassThrough());
        return retry(async () => await put(url, { body: metered }), { retries: 5 });
      }`,
    fix: [["body: metered", "body: createReadStream(path).pipe(new PassThrough())"]],
  },
  {
    source: "humanprotocol/human-protocol/pull/1388",
    summary: "A download is hashed, and the spent stream is then uploaded.",
    code: `
      import { createHash } from "node:crypto";
      import type { Readable } from "node:stream";
      declare function download(url: string): Promise<Readable>;
      declare function putObject(key: string, content: Readable | string): Promise<void>;
      function digest(stream: Readable) {
        const hash = createHash("sha1");
        return new Promise<string>((resolve) => {
          stream.on("data", (chunk) => hash.update(chunk));
          stream.on("end", () => resolve(hash.digest("hex")));
        });
      }
      async function copy(url: string) {
        const file = await download(url);
        const key = await digest(file);
        await putObject(key, file);
      }`,
    fix: [["putObject(key, file)", "putObject(key, await download(url))"]],
  },
];
