#!/usr/bin/env node
import { run } from "./run.js";

// A closed pipe, as in `collections-abc check | head`, is not a failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await run(process.argv.slice(2), process);
