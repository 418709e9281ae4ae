import type { NonStringIterable } from "../../protocols/non-string-iterable.js";
import type { Reiterable } from "../../protocols/reiterable.js";

/** One source for each member of the tuple `Items`. */
export type Sources<Items extends unknown[]> = { [K in keyof Items]: NonStringIterable<Items[K]> };

/** One re-iterable source for each member of the tuple `Items`. */
export type ReiterableSources<Items extends unknown[]> = {
  [K in keyof Items]: Reiterable<Items[K]> & NonStringIterable<Items[K]>;
};
