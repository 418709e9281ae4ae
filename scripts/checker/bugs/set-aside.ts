import type { Bug } from "./bug.js";

/** The third of the bugs whose `source` has the lowest SHA-256. Never tune a rule on these. */
export const SET_ASIDE: readonly Bug[] = [
  {
    source: "nrwl/nx/pull/19674",
    summary: "A lint config that extends one preset gets its letters as presets.",
    code: `
      function addPreset(config: { extends?: string | string[] }, preset: string) {
        config.extends = [preset, ...(config.extends ?? [])];
      }`,
    fix: [["...(config.extends ?? [])", "...[config.extends ?? []].flat()"]],
  },
  {
    source: "SaaStacked/saastack/issues/128",
    summary: "After a 401, the body of the request that was sent is sent again.",
    code: `
      declare function refreshToken(): Promise<void>;
      async function resend(request: Request) {
        await refreshToken();
        return fetch(request.url, { method: request.method, body: request.body });
      }
      async function call(request: Request) {
        const response = await fetch(request);
        return response.status === 401 ? resend(request) : response;
      }`,
    fix: [["await fetch(request);", "await fetch(request.clone());"]],
  },
  {
    source: "decentraland/builder-server/pull/578",
    summary: "The name of an upload is a hash of the same stream that is then stored.",
    code: `
      import { PassThrough, type Readable } from "node:stream";
      declare function hashOf(content: AsyncIterable<Uint8Array>): Promise<string>;
      declare function save(key: string, content: Readable): Promise<void>;
      async function receive(file: { stream: Readable }) {
        const key = await hashOf(file.stream);
        await save(key, file.stream);
      }`,
    fix: [
      [
        "const key = await hashOf(file.stream);\n        await save(key, file.stream);",
        "const [a, b] = [new PassThrough(), new PassThrough()];\n        file.stream.pipe(a);\n        file.stream.pipe(b);\n        await save(await hashOf(a), b);",
      ],
    ],
  },
  {
    source: "nrwl/nx/pull/22397",
    summary: "The presets of a lint config are searched as a list when they are one string.",
    code: `
      function hasBase(config: { extends?: string | string[] }, base: string) {
        config.extends ??= [];
        return config.extends.indexOf(base) !== -1;
      }`,
    fix: [["config.extends ??= [];", "config.extends = [config.extends ?? []].flat();"]],
  },
  {
    source: "Kruptein/PlanarAlly/pull/1237",
    summary: "A shape keeps a generator of outlines, which each redraw reads.",
    code: `
      function* convert<A, B>(from: Iterable<A>, by: (a: A) => B) {
        for (const a of from) yield by(a);
      }
      class Shape {
        outlines?: Iterable<{ path: string }>;
        load(paths: string[]) {
          this.outlines = convert(paths.values(), (path) => ({ path }));
        }
      }
      function redraw(shapes: Shape[]) {
        for (const shape of shapes) {
          for (const { path } of shape.outlines ?? []) console.log(path);
        }
      }`,
    fix: [
      [
        "convert(paths.values(), (path) => ({ path }))",
        "[...convert(paths.values(), (path) => ({ path }))]",
      ],
    ],
  },
  {
    source: "nodejs/node/issues/16452",
    summary: "A list of one header is unwrapped, and then walked as if it were still a list.",
    code: `
      function lines(name: string, value: string | string[]) {
        let many = Array.isArray(value);
        if (many && value.length === 1) value = String(value[0]);
        if (!many) return [name + value];
        const all = [];
        for (let i = 0; i < value.length; i++) all.push(name + value[i]);
        return all;
      }`,
    fix: [["value = String(value[0]);", "[value, many] = [String(value[0]), false];"]],
  },
  {
    source: "julia-vscode/julia-vscode/pull/2428",
    summary: "Newly made objects go through a Set to lose their duplicates.",
    code: `
      class Executable {
        constructor(readonly path: string) {}
      }
      function distinct(paths: string[]) {
        const found = paths.map((path) => new Executable(path));
        return [...new Set(found)];
      }`,
    fix: [
      ["paths.map(", "[...new Set(paths)].map("],
      ["[...new Set(found)]", "found"],
    ],
  },
  {
    source: "remotion-dev/remotion/issues/9087",
    summary: "A write is retried with the same parameters, whose body may be a stream.",
    code: `
      import type { ReadStream } from "node:fs";
      declare function send(input: { Key: string; Body: string | NodeJS.ReadableStream }): Promise<void>;
      type Write = { key: string; body: string | ReadStream; retries: number };
      async function attempt({ key, body }: Write) {
        const input = { Key: key, Body: body };
        await send(input);
      }
      async function write(job: Write): Promise<void> {
        try {
          await attempt(job);
        } catch (error) {
          if (job.retries === 0) throw error;
          return write({ ...job, retries: job.retries - 1 });
        }
      }`,
    fix: [["job.retries === 0", 'job.retries === 0 || typeof job.body !== "string"']],
  },
  {
    source: "mathe42/vite-plugin-comlink/pull/16",
    summary: "Pairs are made unique with indexOf, which tells equal pairs apart.",
    code: `
      const modules: [id: string, path: string][] = [];
      const note = (id: string, path: string) => modules.push([id, path]);
      const distinct = () => modules.filter((pair, index) => modules.indexOf(pair) === index);`,
    fix: [["modules.indexOf(pair)", "modules.findIndex(([id]) => id === pair[0])"]],
  },
];
