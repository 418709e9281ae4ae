/** The tuple `Items`, `Times` over: exactly for a literal up to 6, and otherwise as an array. */
// Generic code stops part-way, and a consumer's declarations cannot import this name. The `[…][0]`
// leaves the rest nameless, and without recursion, so that the compiler spells it out.
export type Repeated<Items extends unknown[], Times extends number> = [
  Times extends 0 | 1 | 2 | 3 | 4 | 5 | 6
    ? [
        [],
        Items,
        [...Items, ...Items],
        [...Items, ...Items, ...Items],
        [...Items, ...Items, ...Items, ...Items],
        [...Items, ...Items, ...Items, ...Items, ...Items],
        [...Items, ...Items, ...Items, ...Items, ...Items, ...Items],
      ][Times]
    : Items[number][],
][0];
