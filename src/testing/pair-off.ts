/**
 * Whether each of `ours` can be given one of `theirs`, a list as long, that is the `same`. An item is
 * first tried with the one whose key is identical, or else with the one in the same position.
 */
export function canPairOff<T>(
  ours: readonly T[],
  theirs: readonly T[],
  same: (ours: T, theirs: T) => boolean,
  keyOf: (item: T) => unknown,
): boolean {
  const byKey = new Map(theirs.map((item, position) => [keyOf(item), position]));
  /** By position in `theirs`, the position in `ours` of its partner. */
  const partners = new Map<number, number>();

  // A matcher such as `expect.any(Number)` fits many, so an earlier item may have to move over.
  function place(position: number, tried: Set<number>): boolean {
    const item = ours[position] as T;
    const take = (spot: number) => {
      if (tried.has(spot) || !same(item, theirs[spot] as T)) return false;
      tried.add(spot);
      const holder = partners.get(spot);
      if (holder !== undefined && !place(holder, tried)) return false;
      partners.set(spot, position);
      return true;
    };
    return (
      take(byKey.get(keyOf(item)) ?? position) ||
      theirs.some((_, spot) => !partners.has(spot) && take(spot)) ||
      theirs.some((_, spot) => partners.has(spot) && take(spot))
    );
  }
  return ours.every((_, position) => place(position, new Set()));
}
