import type { HasContains } from "./container.js";
import { isMapping, type Mapping } from "./mapping.js";
import type { NonStringIterable } from "./non-string-iterable.js";
import type { NonIteratorIterable } from "./reiterable.js";
import type { HasSize } from "./sized.js";
import { isSizedIterable } from "./sized-iterable.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A view of the keys, values or entries of a mapping. It shows later changes to the mapping.
 *
 * @example
 * const stock = new Map([["tea", 2]]);
 * const names: MappingView<string> = keysView(stock);
 * stock.set("jam", 1);
 * [...names]; // => ["tea", "jam"]
 */
export interface MappingView<T = unknown>
  extends NonStringIterable<T>,
    NonIteratorIterable<T>,
    HasSize,
    HasContains<T> {
  /** The mapping that this view shows. */
  readonly mapping: Mapping<unknown, unknown>;
}

/**
 * Whether `value` is a view of a mapping.
 *
 * @example
 * isMappingView(valuesView(new Map())); // => true
 * isMappingView(new Map().values()); // => false
 */
export function isMappingView<V>(
  value: V,
): value is Narrowed<V, MappingView, MappingView<ElementOf<V>>> {
  const candidate = members(value);
  return (
    typeof candidate.contains === "function" &&
    isSizedIterable(value) &&
    isMapping(candidate.mapping)
  );
}
