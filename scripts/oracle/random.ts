import { createHash } from "node:crypto";

/** Random choices that are the same for the same seed. */
export class Random {
  private state: number;

  constructor(seed: string) {
    this.state = createHash("sha256").update(seed).digest().readUInt32LE();
  }

  /** A whole number from `least` to `most`, both included. */
  int(least: number, most: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return least + Math.floor((this.state / 2 ** 32) * (most - least + 1));
  }

  /** `true` or `false`. */
  flag(): boolean {
    return this.int(0, 1) === 1;
  }

  /** One of `choices`. */
  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)] as T;
  }

  /** Up to `most` results of `make`. */
  list<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.int(0, most) }, () => make());
  }
}
