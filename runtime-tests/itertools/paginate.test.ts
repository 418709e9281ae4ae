import { getEventListeners, once } from "node:events";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { isAsyncReiterable } from "collections-abc";
import { paginate } from "collections-abc/itertools";
import { describe, expect, onTestFinished, test } from "vitest";

const BOOK = [[1, 2], [], [3, 4], [5]];

/** Serves BOOK on loopback, by `/?page=0` or by an opaque `/?cursor=`. `intercept` may answer first. */
async function serve(intercept = () => false) {
  const requests = [];
  const server = createServer((request, response) => {
    const query = new URL(request.url, "http://127.0.0.1").searchParams;
    const page = Number(query.get("page") ?? atob(query.get("cursor") ?? btoa("0")));
    requests.push(page);
    if (intercept(page, response)) return;
    const more = page + 1 < BOOK.length;
    response.end(JSON.stringify({ items: BOOK[page], more, cursor: more ? btoa(page + 1) : null }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });

  async function get(query, init) {
    const url = `http://127.0.0.1:${server.address().port}/?${new URLSearchParams(query)}`;
    const response = await fetch(url, init);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  }
  const byNumber = (options) =>
    paginate(
      async (page, init) => {
        const { items, more } = await get({ page }, init);
        return { rows: items, next: more && page + 1 };
      },
      { start: 0, ...options },
    );
  const byCursor = (options) =>
    paginate(async (cursor, init) => {
      const body = await get(cursor === undefined ? {} : { cursor }, init);
      return { rows: body.items, next: body.cursor };
    }, options);
  return { requests, byNumber, byCursor };
}

async function collect(values, into = []) {
  for await (const value of values) into.push(value);
  return into;
}

describe.each(["byNumber", "byCursor"])("paginate %s over HTTP", (style) => {
  test("reads every row, past an empty page, and starts afresh on each iteration", async () => {
    const api = await serve();
    const rows = api[style]();
    expect(await collect(rows)).toEqual([1, 2, 3, 4, 5]);
    expect(await collect(rows)).toEqual([1, 2, 3, 4, 5]);
    expect(api.requests).toEqual([0, 1, 2, 3, 0, 1, 2, 3]);
  });

  test("pages() gives an array for each request, and can be read again", async () => {
    const pages = (await serve())[style]().pages();
    expect([await collect(pages), await collect(pages)]).toEqual([BOOK, BOOK]);
  });

  test("ends before the stop row, and asks for no more", async () => {
    const api = await serve();
    const rows = api[style]({ stopAt: (row) => row === 4 });
    expect(await collect(rows)).toEqual([1, 2, 3]);
    expect(await collect(rows.pages())).toEqual([[1, 2], [], [3]]);
    expect(api.requests).toEqual([0, 1, 2, 0, 1, 2]);
  });

  test("a failing request rejects after the rows before it, and the next iteration tries again", async () => {
    let failures = 1;
    const api = await serve(
      (page, response) => page === 2 && failures-- > 0 && response.writeHead(503).end(),
    );
    const rows = api[style]();
    const seen = [];
    await expect(collect(rows, seen)).rejects.toThrow("HTTP 503");
    expect(seen).toEqual([1, 2]);
    expect(await collect(rows)).toEqual([1, 2, 3, 4, 5]);
  });

  test("an abort cancels the request in flight, and every later iteration", async () => {
    const controller = new AbortController();
    const reason = new Error("cancelled");
    const hangUps = [];
    const api = await serve((page, response) => {
      if (page === 0) return false;
      hangUps.push(once(response, "close"));
      controller.abort(reason);
      return true;
    });
    const rows = api[style]({ signal: controller.signal });
    await expect(collect(rows)).rejects.toBe(reason);
    expect(await Promise.all(hangUps)).toHaveLength(1);
    await expect(collect(rows.pages())).rejects.toBe(reason);
    expect(api.requests).toEqual([0, 1]);
  });

  test("two readers at once do not disturb each other", async () => {
    const rows = (await serve())[style]({ stopAt: (row) => row === 5 });
    const behind = rows[Symbol.asyncIterator]();
    expect((await behind.next()).value).toBe(1);
    expect(await Promise.all([collect(rows), collect(rows)])).toEqual([
      [1, 2, 3, 4],
      [1, 2, 3, 4],
    ]);
    expect(await collect(behind)).toEqual([2, 3, 4]);
  });

  test("makes no request before it is read, or after an early exit", async () => {
    const api = await serve();
    const rows = api[style]();
    await rows[Symbol.asyncIterator]().return();
    for await (const row of rows) if (row === 2) break;
    for await (const _ of rows.pages()) break;
    // Time for a stray request to arrive.
    await setTimeout(50);
    expect(api.requests).toEqual([0, 0]);
  });
});

describe("paginate", () => {
  const onePage = () => ({ rows: [1, 2] });

  test.each([undefined, null, false, ""])(
    "ends when next is %o, but not when it is 0",
    async (end) => {
      const rows = paginate((page) => ({ rows: [page], next: page > 0 ? page - 1 : end }), {
        start: 1,
      });
      expect(await collect(rows)).toEqual([1, 0]);
    },
  );

  test("an abort takes effect between rows, and when fetchPage ignores it", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const midPage = paginate(onePage, { signal })[Symbol.asyncIterator]();
    await midPage.next();
    const stuck = collect(paginate(() => new Promise(() => {}), { signal }));
    controller.abort();
    await expect(stuck).rejects.toMatchObject({ name: "AbortError" });
    await expect(midPage.next()).rejects.toMatchObject({ name: "AbortError" });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("it and its pages say that they can be read again", () => {
    const rows = paginate(onePage);
    expect([rows, rows.pages()].map(isAsyncReiterable)).toEqual([true, true]);
  });

  /** A server whose answer to each request, counted from 0, is `answer`'s, up to the 1,000th. */
  function scripted(answer) {
    let requests = 0;
    const rows = paginate(() => (requests < 1000 ? answer(requests++) : { rows: [] }));
    return { rows, requests: () => requests };
  }

  test.each([
    ["the same token", () => "abc", 101],
    ["two tokens in turn", (n) => n % 2, 102],
    ["equal objects", () => ({ after: [1n, new Date(0)] }), 101],
    ["equal URLs", () => new URL("http://127.0.0.1/?page=2"), 101],
  ])("gives up on empty pages that lead to %s", async (_, cursor, requests) => {
    const api = scripted((n) => ({ rows: [], next: cursor(n) }));
    await expect(collect(api.rows)).rejects.toThrow("100 pages in a row had no rows");
    expect(api.requests()).toBe(requests);
  });

  test.each([
    ["a cursor repeats with rows", () => ({ rows: [1], next: "scroll" })],
    ["a row comes in time", (n) => ({ rows: n % 100 ? [] : [1], next: "scroll" })],
    ["empty pages move on", (n) => ({ rows: [], next: { after: n } })],
    ["cursors do not show in JSON", (n) => ({ rows: [], next: new Map([["after", n]]) })],
  ])("goes on where %s", async (_, answer) => {
    const api = scripted(answer);
    await collect(api.rows.pages());
    expect(api.requests()).toBe(1000);
  });

  test("tests a row only when it is reached", async () => {
    const tested = [];
    for await (const _ of paginate(onePage, { stopAt: (row) => tested.push(row) < 0 })) break;
    expect(tested).toEqual([1]);
  });

  test.each([
    ["a function as fetchPage", "/users", undefined],
    ["options such as { stopAt }", onePage, null],
    ["options such as { stopAt }", onePage, () => true],
    ["a function as stopAt", onePage, { stopAt: 3 }],
    ["an AbortSignal as signal", onePage, { signal: new AbortController() }],
  ])("needs %s at the call", (needs, fetchPage, options) => {
    expect(() => paginate(fetchPage, options)).toThrow(`paginate: needs ${needs}`);
  });

  test.each([
    ["{ rows, next } from fetchPage, got [1]", () => [1]],
    ["{ rows, next } from fetchPage, got undefined", () => {}],
    ['an iterable as rows, got "ab"', () => ({ rows: "ab" })],
    ["a cursor as next, got NaN", (page) => ({ rows: [], next: page + 1 })],
    ["an answer at once from stopAt", onePage, { stopAt: async () => false }],
  ])("needs %s during iteration", async (needs, fetchPage, options) => {
    await expect(collect(paginate(fetchPage, options))).rejects.toThrow(`paginate: needs ${needs}`);
  });
});
