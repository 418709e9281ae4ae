import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    // Tests import the package by name, as users do, and get the source.
    alias: [
      { find: /^collections-abc$/, replacement: source("index.ts") },
      { find: /^collections-abc\/(\w+)$/, replacement: source("$1/index.ts") },
    ],
  },
  test: {
    include: ["runtime-tests/**/*.test.ts"],
    setupFiles: ["runtime-tests/seed.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: { include: ["src/**/*.ts"], thresholds: { branches: 95 } },
  },
});
