import fc from "fast-check";

// Every property test draws the same cases on every run. `SEED=7 npx vitest run` draws others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
