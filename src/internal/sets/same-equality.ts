import { isHashable } from "../../protocols/hashable.js";
import { Es2025Methods } from "./es2025.js";
import { filter } from "./loops.js";
import type { Operand } from "./operand.js";
import { valueSet } from "./value-set.js";

/** Two sets that agree on which members are equal. To ES2025, it adds what Python's operators need. */
export class SameEquality extends Es2025Methods<Operand> {
  /** Given that `set` is a subset, whether it is a proper one. */
  otherHasMore(): boolean {
    return this.set.size < this.other.size;
  }

  /** Given that `set` is a superset, whether it is a proper one. */
  setHasMore(): boolean {
    return this.set.size > this.other.size;
  }

  /** A value that `set` has for each shared member, in the order of `other`. It may repeat one. */
  shared(): unknown[] {
    return filter(this.other.keys(), this.set.has);
  }

  /** `shared`, for a native `Set`, which drops a repeat only if it is spelled the same. */
  sharedMembers(): unknown[] {
    return this.shared();
  }

  onlyInSet(): unknown[] {
    return filter(this.set.keys(), (member) => !this.other.has(member));
  }

  /** It may repeat a value, but equal `Hashable`s are then one object. */
  onlyInOther(): unknown[] {
    const values = filter(this.other.keys(), (value) => !this.set.has(value));
    return values.map((value) => (isHashable(value) ? this.set.idOf(value) : value));
  }

  protected override newSet(values: Iterable<unknown>): Set<unknown> {
    return this.set.customEquality ? new Set(values) : valueSet(values);
  }
}
