import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { batched, filter, map } from "collections-abc/async";
import { paginate, range } from "collections-abc/itertools";
import { expect, test } from "vitest";

test("a million rows go through in flat memory", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const ids = paginate((n) => ({ rows: range(n, n + 1000), next: n < 999_000 && n + 1000 }), {
    start: 0,
  });
  const options = { concurrency: 8, signal: new AbortController().signal };
  const records = filter(
    map(ids, async (id) => ({ id }), options),
    ({ id }) => id >= 0,
  );
  const heaps = [];
  for await (const batch of batched(records, 100)) {
    if (batch[0].id % 100_000 > 0) continue;
    collectGarbage();
    heaps.push(process.memoryUsage().heapUsed);
  }
  expect(heaps).toHaveLength(10);
  // One pointer kept for each row would be more than twice this.
  expect(heaps.at(-1) - heaps[1]).toBeLessThan(3_000_000);
});
