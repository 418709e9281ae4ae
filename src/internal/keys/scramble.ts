/** Spreads the bits of a hash, so that sums of hashes of small numbers seldom collide. */
export function scramble(code: number): number {
  const once = Math.imul(code ^ (code >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return twice ^ (twice >>> 16);
}
