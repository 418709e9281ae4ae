import { fileURLToPath } from "node:url";
import { defineConfig, type TestUserConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const ALL = "runtime-tests/**/*.test.ts";
const SLOW = "runtime-tests/**/*.slow.test.ts";
const HOSTS = "runtime-tests/hosts/**";

const project = (name: string, test: TestUserConfig) =>
  ({ extends: true, test: { name, ...test } }) as const;

export default defineConfig({
  resolve: {
    // Tests import the package by name, as users do, and get the source.
    alias: [
      { find: /^collections-abc$/, replacement: source("index.ts") },
      { find: /^collections-abc\/(\w+)$/, replacement: source("$1/index.ts") },
    ],
  },
  test: {
    projects: [
      project("quick", { include: [ALL], exclude: [SLOW, HOSTS] }),
      project("slow", { include: [SLOW], exclude: [HOSTS] }),
      project("hosts", {
        include: ["runtime-tests/hosts/**/*.test.ts"],
        globalSetup: "runtime-tests/hosts/install.ts",
      }),
    ],
    setupFiles: ["runtime-tests/seed.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: { include: ["src/**/*.ts"], thresholds: { branches: 95 } },
  },
});
