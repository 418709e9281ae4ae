import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { batched, map } from "collections-abc/async";
import { paginate, range } from "collections-abc/itertools";
import { expect, onTestFinished, test } from "vitest";

const [USERS, PAGE, CONCURRENCY] = [45, 10, 4];
const names = (stop) => [...range(stop)].map((id) => `user ${id}`);

/** Serves `/ids/0`, … and `/user/0`, … on loopback. `intercept` may answer for a user first. */
async function serve(intercept = () => false) {
  const api = { users: [], pages: [], mostAtOnce: 0 };
  let atOnce = 0;
  const server = createServer((request, response) => {
    const [, kind, number] = request.url.split("/");
    const n = Number(number);
    if (kind === "ids") {
      api.pages.push(n);
      const stop = Math.min((n + 1) * PAGE, USERS);
      response.end(
        JSON.stringify({ rows: [...range(n * PAGE, stop)], next: stop < USERS && n + 1 }),
      );
      return;
    }
    api.users.push(n);
    api.mostAtOnce = Math.max(api.mostAtOnce, ++atOnce);
    if (intercept(n, response)) return;
    // Later requests often finish first.
    setTimeout(
      () => {
        atOnce--;
        response.end(JSON.stringify(`user ${n}`));
      },
      9 - (n % 4) * 3,
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const folder = await mkdtemp(join(tmpdir(), "job-"));
  onTestFinished(async () => {
    server.closeAllConnections();
    server.close();
    await rm(folder, { recursive: true });
  });

  async function get(path, init) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, init);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  }
  const file = join(folder, "users.txt");
  api.job = (signal) => {
    const ids = paginate((page, init) => get(`/ids/${page}`, init), { start: 0, signal });
    const users = map(ids, (id) => get(`/user/${id}`, { signal }), {
      concurrency: CONCURRENCY,
      signal,
    });
    const chunks = map(batched(users, 8), (batch) => `${batch.join("\n")}\n`);
    return () => pipeline(chunks, createWriteStream(file));
  };
  api.written = async () => (await readFile(file, "utf8")).split("\n").slice(0, -1);
  return api;
}

test("a job pages, maps with concurrency, batches and writes a file", async () => {
  const api = await serve();
  await api.job()();
  expect(await api.written()).toEqual(names(USERS));
  expect(api.pages).toEqual([0, 1, 2, 3, 4]);
  expect(api.mostAtOnce).toBeGreaterThan(1);
  expect(api.mostAtOnce).toBeLessThanOrEqual(CONCURRENCY);
});

test("a failing request stops the job, and the same pipeline then runs from the start", async () => {
  let failures = 1;
  const api = await serve(
    (id, response) => id === 21 && failures-- && response.writeHead(503).end(),
  );
  const run = api.job();
  await expect(run()).rejects.toThrow("HTTP 503");
  expect(Math.max(...api.users)).toBeLessThan(21 + CONCURRENCY);
  expect(api.pages).toEqual([0, 1, 2]);
  failures = 0;
  await run();
  expect(await api.written()).toEqual(names(USERS));
});

test("an abort stops the job, and hangs up on the request in flight", async () => {
  const controller = new AbortController();
  const reason = new Error("cancelled");
  const hangUps = [];
  const api = await serve((id, response) => {
    if (id !== 12) return false;
    hangUps.push(once(response, "close"));
    controller.abort(reason);
    return true;
  });
  await expect(api.job(controller.signal)()).rejects.toBe(reason);
  expect(await Promise.all(hangUps)).toHaveLength(1);
  expect(Math.max(...api.users)).toBeLessThan(12 + CONCURRENCY);
  expect(api.pages).toEqual([0, 1]);
});
