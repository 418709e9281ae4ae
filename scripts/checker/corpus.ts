import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** An npm package that ships readable source code, laid out as a project. */
export interface CorpusProject {
  readonly name: string;
  readonly version: string;
  /** Whether the rules were changed after reading its findings. */
  readonly tuned: boolean;
  readonly folder: string;
}

const PACKAGES = [
  { name: "ix", version: "7.0.0", tuned: true },
  { name: "@fluidframework/tree", version: "3.1.0", tuned: true },
  { name: "effect", version: "3.22.6", tuned: true },
  { name: "mobx", version: "7.1.8", tuned: true },
  { name: "rxjs", version: "7.8.2", tuned: true },
  { name: "mongodb", version: "7.8.0", tuned: true },
  { name: "openai", version: "7.60.0", tuned: true },
  { name: "minio", version: "8.0.7", tuned: true },
  { name: "puppeteer-core", version: "25.16.0", tuned: true },
  { name: "apache-arrow", version: "21.2.0", tuned: true },
  { name: "ai", version: "7.0.185", tuned: true },
  { name: "urllib", version: "4.9.1", tuned: true },
  { name: "@tanstack/router-core", version: "1.171.39", tuned: true },
  { name: "@sveltejs/kit", version: "3.4.1", tuned: true },
  { name: "undici", version: "8.12.4", tuned: true, sources: "lib" },
  { name: "eslint", version: "10.16.0", tuned: true, sources: "lib" },
  { name: "svelte", version: "5.60.1", tuned: true },
  { name: "webpack", version: "5.113.0", tuned: true, sources: "lib" },
  { name: "itertools-ts", version: "2.5.0", tuned: true },
  { name: "@lumino/algorithm", version: "2.0.5", tuned: false },
  { name: "langium", version: "4.4.0", tuned: false },
  { name: "@effect/platform", version: "0.97.2", tuned: false },
  { name: "@tanstack/db", version: "0.15.2", tuned: false },
  { name: "@tldraw/editor", version: "5.1.1", tuned: false },
  { name: "ipfs-unixfs-importer", version: "17.1.1", tuned: false },
  { name: "@effect/printer", version: "0.51.0", tuned: false },
  { name: "matrix-js-sdk", version: "43.0.0", tuned: false },
  { name: "@grpc/grpc-js", version: "1.14.7", tuned: false },
  { name: "@apollo/server", version: "5.5.2", tuned: false },
  { name: "@trpc/server", version: "11.25.2", tuned: false },
  { name: "@theia/core", version: "1.75.0", tuned: false },
  { name: "libp2p", version: "3.3.11", tuned: false },
  { name: "@tiptap/core", version: "3.35.0", tuned: false },
  { name: "@fluidframework/container-runtime", version: "3.0.2", tuned: false },
  { name: "@fluid-experimental/tree", version: "2.116.0", tuned: false },
  { name: "@lumino/widgets", version: "2.10.0", tuned: false },
  { name: "@jupyterlab/services", version: "7.6.6", tuned: false },
  { name: "@helia/utils", version: "3.0.5", tuned: false },
  { name: "@libp2p/kad-dht", version: "16.4.5", tuned: false },
  { name: "yjs", version: "13.6.33", tuned: false },
  { name: "@endo/patterns", version: "1.9.1", tuned: false },
  { name: "@agoric/store", version: "0.10.0", tuned: false },
  { name: "@ucanto/core", version: "10.4.6", tuned: false },
  { name: "lighthouse", version: "13.5.0", tuned: false, sources: "core" },
  { name: "vega-lite", version: "6.5.0", tuned: false },
  { name: "@deck.gl/core", version: "9.4.0", tuned: false },
  { name: "@loaders.gl/core", version: "4.5.4", tuned: false },
  { name: "maplibre-gl", version: "6.20.0", tuned: false },
  { name: "rxdb", version: "17.6.0", tuned: false },
  { name: "hardhat", version: "3.18.0", tuned: false },
  { name: "@matter/general", version: "0.17.9", tuned: false },
  { name: "@matter/node", version: "0.17.9", tuned: false },
  { name: "@antv/g2", version: "5.4.8", tuned: false },
  { name: "@blocksuite/store", version: "0.22.4", tuned: false },
  { name: "@reduxjs/toolkit", version: "2.16.0", tuned: false },
  { name: "@effect/cli", version: "0.77.2", tuned: false },
  { name: "@effect/experimental", version: "0.61.1", tuned: false },
  { name: "@sanity/client", version: "8.16.0", tuned: false },
  // HTTP clients, since few of the others handle a stream or a body.
  { name: "gaxios", version: "7.3.1", tuned: false, sources: "build/esm/src" },
  { name: "make-fetch-happen", version: "15.0.6", tuned: false, sources: "lib" },
  { name: "@anthropic-ai/sdk", version: "1.23.0", tuned: false },
  { name: "workbox-strategies", version: "7.4.1", tuned: false },
  { name: "ky", version: "1.14.3", tuned: false, sources: "distribution" },
  { name: "fetch-retry", version: "6.0.0", tuned: false, sources: "dist" },
  { name: "openapi-fetch", version: "0.17.0", tuned: false },
  { name: "svix", version: "1.99.1", tuned: false },
  { name: "@mistralai/mistralai", version: "2.7.0", tuned: false },
  { name: "@netlify/blobs", version: "10.7.13", tuned: false, sources: "dist" },
  { name: "livekit-client", version: "2.25.0", tuned: false },
  { name: "tus-js-client", version: "4.3.1", tuned: false, sources: "lib" },
];

// It fixes the versions of the dependencies, to which the labels refer.
const INSTALLED_ON = "2026-12-21";

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    allowJs: true,
    checkJs: true,
    target: "esnext",
    module: "preserve",
    jsx: "preserve",
    types: ["node"],
    skipLibCheck: true,
    noEmit: true,
  },
  include: ["src"],
};

/** Installs the corpus under the temp folder, unless it is there. None of its code is run. */
export function installCorpus(): CorpusProject[] {
  return PACKAGES.map((entry) => {
    const { name, version, sources = "src" } = entry;
    const folder = join(tmpdir(), "collections-abc-corpus", `${name.replace("/", "-")}-${version}`);
    if (!existsSync(join(folder, "tsconfig.json"))) install(name, version, sources, folder);
    return { ...entry, folder };
  });
}

/** The packages that the corpus has installed as dependencies, and that ship TypeScript in `src`. */
export function dependenciesOf(corpus: readonly CorpusProject[]): CorpusProject[] {
  const found = new Map(corpus.map((project) => [project.name, project]));
  for (const { folder: parent } of corpus) {
    const { packages } = JSON.parse(readFileSync(join(parent, "package-lock.json"), "utf8"));
    for (const [path, { version }] of Object.entries<{ version: string }>(packages)) {
      const name = path.slice("node_modules/".length);
      const sources = join(parent, path, "src");
      if (!name || name.includes("node_modules") || found.has(name) || !hasTypeScript(sources))
        continue;
      const folder = join(parent, "dependencies", name);
      makeProject(sources, folder);
      found.set(name, { name, version, tuned: false, folder });
    }
  }
  return [...found.values()].slice(corpus.length);
}

function hasTypeScript(folder: string): boolean {
  const files = existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: "utf8" })
    : [];
  return files.some((file) => /(?<!\.d)\.ts$/.test(file));
}

function makeProject(sources: string, folder: string): void {
  cpSync(sources, join(folder, "src"), { recursive: true });
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(TSCONFIG));
}

function install(name: string, version: string, sources: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ dependencies: { [name]: version, "@types/node": "20.19.43" } }),
  );
  execFileSync(
    "npm",
    [
      "install",
      "--ignore-scripts",
      "--no-audit",
      "--no-fund",
      "--silent",
      "--before",
      INSTALLED_ON,
    ],
    {
      cwd: folder,
      stdio: "inherit",
    },
  );
  makeProject(join(folder, "node_modules", name, sources), folder);
}
