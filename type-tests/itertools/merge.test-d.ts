import type { Reiterable } from "collections-abc";
import { merge } from "collections-abc/itertools";
import { expectType } from "tsd";

/** Like a Temporal date, whose `compare` also takes text. */
declare class Day {
  static compare(a: Day | string, b: Day | string): number;
  readonly year: number;
}
declare const rows: { day: Day }[];

expectType<Reiterable<{ day: Day }>>(
  merge(rows, rows, { key: (row) => row.day, compare: Day.compare }),
);
