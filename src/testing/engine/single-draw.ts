import { Draw } from "./draw.js";

/** Arguments whose lists have one item, and whose indices are in range. */
class Single extends Draw {
  override list<T>(item: () => T): T[] {
    return [item()];
  }

  override wholeIndex(): number {
    return this.choose(Math.max(this.trial.items.length, 1));
  }

  override index(): number {
    return this.wholeIndex();
  }
}

/** Arguments with which a rule that can add an item adds exactly one. */
export class Adding extends Single {
  override member(): unknown {
    const { fixture } = this.trial;
    if (fixture.protocol === "sequence") return super.member();
    // Identity rules out most of the samples at once.
    const held = new Set(this.trial.members);
    const others = fixture.members.filter((sample) => !held.has(sample));
    const from = this.choose(Math.max(others.length, 1));
    const rotated = [...others.slice(from), ...others.slice(0, from)];
    const position = rotated.findIndex((sample) => !this.trial.holds(sample));
    return position < 0 ? super.member() : rotated[position];
  }

  /** How many items `splice` deletes. */
  override optionalIndex(): number {
    return 0;
  }
}

/** Arguments with which a rule that can remove an item removes exactly one. */
export class Removing extends Single {
  override member(): unknown {
    return this.oneOf(this.trial.members);
  }

  override members(): unknown[] {
    return [];
  }

  /** How many items `splice` deletes. */
  override optionalIndex(): number {
    return 1;
  }
}
