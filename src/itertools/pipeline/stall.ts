import { ValueError } from "../../errors/classes.js";
import { describe } from "../../errors/describe.js";
import { isPlainObject } from "../../internal/arguments/entries.js";
import { isObject } from "../../protocols/support/members.js";

const MOST_FUTILE_PAGES = 100;

/**
 * Watches one pass over pages for a server that is getting nowhere. The function that it returns is
 * told of each page, and throws once 100 in a row were empty and led to a cursor already tried.
 */
export function stallWatch(): (cursor: unknown, next: unknown, rows: number) => void {
  const triedSinceLastRow = new Set<unknown>();
  let futile = 0;
  return (cursor, next, rows) => {
    if (rows > 0) triedSinceLastRow.clear();
    else triedSinceLastRow.add(contentOf(cursor));
    futile = rows === 0 && triedSinceLastRow.has(contentOf(next)) ? futile + 1 : 0;
    if (futile === MOST_FUTILE_PAGES) {
      throw new ValueError(
        `paginate: ${futile} pages in a row had no rows and led back to a cursor already tried, ${describe(next)}; have fetchPage end the pages there, as with next: rows.length > 0 && cursor`,
      );
    }
  };
}

/** A cursor parsed from a response is a new object each time, so one that is data goes by its JSON. */
function contentOf(cursor: unknown): unknown {
  if (!isObject(cursor)) return cursor;
  try {
    return JSON.stringify(cursor, (_, part: unknown) => {
      if (isObject(part) && !Array.isArray(part) && !isPlainObject(part)) throw new TypeError();
      return typeof part === "bigint" ? `${part}n` : part;
    });
  } catch {
    // JSON does not show all that is in it.
    return cursor;
  }
}
