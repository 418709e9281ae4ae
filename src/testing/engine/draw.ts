import { type Choose, pick } from "./random.js";
import type { Trial } from "./trial.js";

const MAX_LIST = 5;
const WHOLE_EXTREMES = [Infinity, -Infinity, -0];
const ODD_INDICES = [0.5, -0.5, 1.5, -1.5, Number.NaN];

/** The arguments of one step. Lower choices give simpler ones, which is how a failure shrinks. */
export class Draw {
  constructor(
    readonly choose: Choose,
    protected readonly trial: Trial,
  ) {}

  /** One of `options`. */
  oneOf<T>(options: readonly T[]): T {
    return pick(this.choose, options);
  }

  /** A sample that may or may not be a member: of a mapping, a key. */
  member(): unknown {
    return this.oneOf(this.trial.fixture.members);
  }

  /** A sample for a mapping's value. */
  value(): unknown {
    return this.oneOf(this.trial.fixture.values);
  }

  /** A short list, with repeats. */
  list<T>(item: () => T, limit = MAX_LIST): T[] {
    const items: T[] = [];
    while (items.length < limit && this.choose(4) > 0) items.push(item());
    return items;
  }

  /** A short list of samples, with repeats. */
  members(): unknown[] {
    return this.list(() => this.member());
  }

  /** An index that Python's names take: from either end, in range or past it. */
  wholeIndex(): number {
    const form = this.choose(7);
    if (form === 6) return this.oneOf(WHOLE_EXTREMES);
    const distance = this.choose(this.trial.items.length + 2);
    return form < 4 ? distance : -1 - distance;
  }

  /** An index that JavaScript's names take: now and then a fraction or `NaN`. */
  index(): number {
    return this.choose(6) === 5 ? this.oneOf(ODD_INDICES) : this.wholeIndex();
  }

  /** An index for an optional parameter: now and then `undefined`. */
  optionalIndex(): number | undefined {
    return this.choose(8) === 7 ? undefined : this.index();
  }
}
