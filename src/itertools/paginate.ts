import { wrongKind } from "../errors/describe.js";
import { requireFunction, wrongIterable } from "../internal/arguments/kinds.js";
import {
  requireSignal,
  type Signal,
  throwIfAborted,
  unlessAborted,
} from "../internal/iteration/abort.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { isAwaitable } from "../protocols/awaitable.js";
import { REITERABLE } from "../protocols/brands.js";
import { isNonStringIterable, type NonStringIterable } from "../protocols/non-string-iterable.js";
import { members } from "../protocols/support/members.js";
import { stallCheck } from "./pipeline/stall-check.js";

type Page<Row, Cursor> = {
  /** The rows of this page. An empty page does not end the iteration. */
  readonly rows: NonStringIterable<Row>;
  /** What to ask for next. On the last page it is absent, `null`, `false` or `""`. */
  readonly next?: Cursor | null | false | undefined;
};

type FetchPage<Row, Cursor, First = Cursor> = (
  cursor: Cursor | First,
  init: { readonly signal?: Signal },
) => Page<Row, Cursor> | PromiseLike<Page<Row, Cursor>>;

type PaginateOptions<Row> = {
  /** Ends the iteration at the first row for which it returns `true`. That row is left out. */
  readonly stopAt?: ((row: Row) => boolean) | undefined;
  /** Once aborted, every iteration rejects with its reason. `fetchPage` gets the signal too. */
  readonly signal?: Signal | undefined;
};

type Paginated<Row> = AsyncReiterable<Row> & {
  /** The same rows, as one array for each request. */
  pages(): AsyncReiterable<Row[]>;
};

/** How APIs say that a page is the last. 0 is not among them: it is a page number or an offset. */
const NO_NEXT_PAGE: readonly unknown[] = [undefined, null, false, ""];

/**
 * The rows of a paged API, as a re-iterable async iterable. Each iteration begins at the first page,
 * and requests another page only when it needs a row from it.
 *
 * `fetchPage` gets a cursor, such as a page number or a token, and returns `{ rows, next }`. The first
 * cursor is the `start` option, or `undefined`. Each later cursor is the `next` of the page before.
 *
 * @example
 * const book = [["a", "b"], [], ["c"]];
 * const letters = paginate(
 *   async (page) => ({ rows: book[page] ?? [], next: page < 2 ? page + 1 : null }),
 *   { start: 0 },
 * );
 * const seen: string[] = [];
 * for await (const letter of letters) seen.push(letter);
 * seen; // => ["a", "b", "c"]
 *
 * @throws {TypeError} at the call if an option is wrong, and during iteration if a page has no `rows`.
 * @throws {ValueError} after 100 pages in a row that have no rows and lead to a cursor already tried.
 * @complexity one request a page in each iteration. It holds one page at a time.
 */
export function paginate<Row, Cursor>(
  fetchPage: FetchPage<Row, Cursor>,
  options: PaginateOptions<Row> & { readonly start: Cursor },
): Paginated<Row>;
export function paginate<Row, Cursor = string>(
  fetchPage: FetchPage<Row, Cursor, undefined>,
  options?: PaginateOptions<Row>,
): Paginated<Row>;
export function paginate<Row>(
  fetchPage: FetchPage<Row, unknown>,
  options: PaginateOptions<Row> & { readonly start?: unknown } = {},
): Paginated<Row> {
  requireFunction("paginate", "fetchPage", fetchPage);
  if (typeof options !== "object" || options === null) {
    throw wrongKind("paginate", "options such as { stopAt }", options);
  }
  const { start, stopAt = () => false, signal } = options;
  requireFunction("paginate", "stopAt", stopAt);
  requireSignal("paginate", signal);

  /** Each page's rows, tested as they are read. A page must be read before the next is asked for. */
  async function* lazyPages(): AsyncGenerator<Iterable<Row>> {
    const checkProgress = stallCheck();
    let stopped = false;
    let rowsInPage = 0;
    function* untilStop(rows: Iterable<Row>): Generator<Row> {
      for (const row of rows) {
        throwIfAborted(signal);
        stopped = stopAt(row);
        if (isAwaitable(stopped))
          throw wrongKind("paginate", "an answer at once from stopAt", stopped);
        if (stopped) return;
        rowsInPage++;
        yield row;
      }
    }

    let cursor = start;
    for (;;) {
      const page = await unlessAborted(signal, () => fetchPage(cursor, signal ? { signal } : {}));
      requirePage(page);
      const { rows, next } = page;
      rowsInPage = 0;
      yield untilStop(rows);
      if (stopped || NO_NEXT_PAGE.includes(next)) return;
      checkProgress(cursor, next, rowsInPage);
      cursor = next;
    }
  }

  return {
    [REITERABLE]: true,
    async *[Symbol.asyncIterator]() {
      for await (const rows of lazyPages()) for (const row of rows) yield row;
    },
    pages: () => ({
      [REITERABLE]: true,
      async *[Symbol.asyncIterator]() {
        for await (const rows of lazyPages()) yield [...rows];
      },
    }),
  };
}

function requirePage(page: unknown): void {
  const { rows, next } = members(page);
  if (rows === undefined) throw wrongKind("paginate", "{ rows, next } from fetchPage", page);
  if (!isNonStringIterable(rows)) throw wrongIterable("paginate", "an iterable as rows", rows);
  if (Number.isNaN(next)) {
    throw wrongKind("paginate", "a cursor as next", next, "to count pages, pass { start: 1 }");
  }
}
