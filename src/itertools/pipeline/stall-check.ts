import { ValueError } from "../../errors/classes.js";
import { describe } from "../../errors/describe.js";
import { isPlainObject } from "../../internal/arguments/entries.js";
import { isObject } from "../../protocols/support/members.js";

const MAX_STALLED_PAGES = 100;

/**
 * Detects a server that makes no progress. Call the returned function after each page. It throws once
 * 100 pages in a row were empty and led to a cursor that was already tried.
 */
export function stallCheck(): (cursor: unknown, next: unknown, rows: number) => void {
  const triedSinceLastRow = new Set<unknown>();
  let stalled = 0;
  return (cursor, next, rows) => {
    if (rows > 0) triedSinceLastRow.clear();
    else triedSinceLastRow.add(contentOf(cursor));
    stalled = rows === 0 && triedSinceLastRow.has(contentOf(next)) ? stalled + 1 : 0;
    if (stalled === MAX_STALLED_PAGES) {
      throw new ValueError(
        `paginate: ${stalled} pages in a row had no rows and led back to a cursor already tried, ${describe(next)}; have fetchPage end the pages there, as with next: rows.length > 0 && cursor`,
      );
    }
  };
}

/** A cursor parsed from a response is a new object each time, so plain data is compared as JSON. */
function contentOf(cursor: unknown): unknown {
  if (!isObject(cursor)) return cursor;
  try {
    return JSON.stringify(cursor, (_, part: unknown) => {
      if (isObject(part) && !Array.isArray(part) && !isPlainObject(part)) throw new TypeError();
      return typeof part === "bigint" ? `${part}n` : part;
    });
  } catch {
    // It holds something that JSON cannot show, so it is compared by identity.
    return cursor;
  }
}
