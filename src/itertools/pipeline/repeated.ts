/** The tuple `Items` repeated `Times` times. If `Times` is not a literal up to 6, it is an array. */
// In generic code the type stays unresolved, and a user's declaration files cannot import its name.
// The `[…][0]` removes the name, and there is no recursion, so the compiler can write it out in full.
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
