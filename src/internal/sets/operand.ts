import type { KeyLookup } from "../keys/key-lookup.js";

/** One side of a set operation. */
export interface Operand extends KeyLookup {
  /** What the user passed. */
  readonly collection: object;
  readonly size: number;
  /** Whether its keys may be read more than ES2025 reads them: not if it is endless, or may watch. */
  readonly mayScan: boolean;
}
