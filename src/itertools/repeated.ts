/**
 * The tuple `Items`, `Times` over: exactly for a literal up to 6, and otherwise as an array. It is not
 * recursive, so that a consumer's declarations can spell it out.
 */
export type Repeated<Items extends unknown[], Times extends number> = Times extends
  | 0
  | 1
  | 2
  | 3
  | 4
  | 5
  | 6
  ? [
      [],
      Items,
      [...Items, ...Items],
      [...Items, ...Items, ...Items],
      [...Items, ...Items, ...Items, ...Items],
      [...Items, ...Items, ...Items, ...Items, ...Items],
      [...Items, ...Items, ...Items, ...Items, ...Items, ...Items],
    ][Times]
  : Items[number][];
