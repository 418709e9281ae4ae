import { isHashable } from "../../protocols/hashable.js";
import type { SetOperand } from "../arguments/set-operand.js";
import type { SetRecord } from "./es2025.js";
import { some } from "./loops.js";
import type { Operand } from "./operand.js";
import { type Pair, pairWithSet } from "./pair.js";
import { findByValue } from "./value-set.js";

const BUILDERS = ["union", "intersection", "difference", "symmetricDifference"] as const;
const TESTS = ["isSubsetOf", "isSupersetOf", "isDisjointFrom"] as const;

/** What `set[name](other)` returns. */
export function callSetMethod<T>(
  name: (typeof BUILDERS)[number],
  set: SetRecord,
  other: SetOperand<unknown>,
): Set<T> {
  const pair = pairWithSet(name, set, other);
  return asResult(pair, pair[name]());
}

/**
 * Finishes a `set` that was computed from `pair`. It keeps the receiver's `keyOf`, and it finds
 * `Hashable`s by value if it or an operand holds one.
 */
export function asResult<T>(pair: Pair, set: Set<unknown>): Set<T> {
  const { keyOf } = pair.set;
  const isByValue =
    keyOf || some(set, isHashable) || holdsHashable(pair.set) || holdsHashable(pair.other);
  // The caller knows what the members are.
  return (isByValue ? findByValue(set, keyOf, setMethods()) : set) as Set<T>;
}

/** So that a small operation on a large set stays cheap, only this many members are looked at. */
const SAMPLE_SIZE = 16;

function holdsHashable(operand: Operand): boolean {
  if (operand.holdsHashable !== undefined || !operand.mayScan)
    return operand.holdsHashable === true;
  let left = SAMPLE_SIZE;
  for (const member of operand.keys()) {
    if (isHashable(member)) return true;
    if (--left === 0) break;
  }
  return false;
}

/** Replacements for the engine's set methods, which would compare the members by identity. */
function setMethods(): object {
  const methods: Record<string, (this: Set<unknown>, other: SetOperand<unknown>) => unknown> = {};
  for (const name of BUILDERS) {
    methods[name] = function (other) {
      return callSetMethod(name, this, other);
    };
  }
  for (const name of TESTS) {
    methods[name] = function (other) {
      return pairWithSet(name, this, other)[name]();
    };
  }
  return methods;
}
