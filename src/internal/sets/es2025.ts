import { filter, some } from "./loops.js";

/** What the specification calls a Set Record. */
export interface SetRecord {
  readonly size: number;
  has(value: unknown): boolean;
  keys(): Iterable<unknown>;
}

/**
 * The seven set methods of ES2025, for two sets with the same key equality. They make the calls that
 * the specification makes, in its order, since `other` may watch them or change `set` meanwhile.
 */
export class Es2025Methods<Operand extends SetRecord = SetRecord> {
  constructor(
    readonly set: Operand,
    readonly other: Operand,
  ) {}

  union(): Set<unknown> {
    const values = this.other.keys();
    const result = this.newSet(this.set.keys());
    for (const value of values) result.add(value);
    return result;
  }

  intersection(): Set<unknown> {
    const { set, other } = this;
    const [smaller, larger] = set.size <= other.size ? [set, other] : [other, set];
    return this.newSet(filter(smaller.keys(), (value) => larger.has(value)));
  }

  difference(): Set<unknown> {
    const { set, other } = this;
    const result = this.newSet(set.keys());
    if (set.size > other.size) for (const value of other.keys()) result.delete(value);
    else for (const member of result) if (other.has(member)) result.delete(member);
    return result;
  }

  symmetricDifference(): Set<unknown> {
    const values = this.other.keys();
    const result = this.newSet(this.set.keys());
    for (const value of values) {
      if (this.set.has(value)) result.delete(value);
      else result.add(value);
    }
    return result;
  }

  isSubsetOf(): boolean {
    const { set, other } = this;
    return set.size <= other.size && !some(set.keys(), (member) => !other.has(member));
  }

  isSupersetOf(): boolean {
    const { set, other } = this;
    return set.size >= other.size && !some(other.keys(), (value) => !set.has(value));
  }

  isDisjointFrom(): boolean {
    const { set, other } = this;
    const [smaller, larger] = set.size <= other.size ? [set, other] : [other, set];
    return !some(smaller.keys(), (value) => larger.has(value));
  }

  protected newSet(values: Iterable<unknown>): Set<unknown> {
    return new Set(values);
  }
}
