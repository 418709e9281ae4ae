import {
  ABSENT,
  byValue,
  hasOwnIdea,
  type Keyed,
  type Membership,
  membershipOf,
} from "../../internal/keys/membership.js";

/** The membership of a chain of `layers`. A key is as the last that has it stores it. */
export function layeredMembership(chain: Keyed, layers: readonly Keyed[]): Membership {
  const lastFirst = layers.map(membershipOf).reverse();
  return {
    ...byValue(chain),
    ...(lastFirst.some(hasOwnIdea) && { idea: chain }),
    unsure: lastFirst.find((layer) => layer.unsure)?.unsure,
    find(value) {
      for (const layer of lastFirst) {
        const key = layer.find(value);
        if (key !== ABSENT) return key;
      }
      return ABSENT;
    },
  };
}
