/** Fewer rounds than this read better written out. */
const MIN_ROUNDS = 4;
/** The most calls in the body of a loop. */
const MAX_BODY = 40;

/** `calls` as statements, a line each, with those that repeat written as a loop. */
export function fold(calls: readonly string[]): string[] {
  const lines: string[] = [];
  for (let from = 0; from < calls.length; ) {
    const { length, rounds } = loopAt(calls, from);
    const body = calls
      .slice(from, from + length)
      .map((call) => `${call};`)
      .join(" ");
    const head = rounds > 1 ? `for (let n = 0; n < ${rounds}; n++) ` : "";
    lines.push(head + (length > 1 ? `{ ${body} }` : body));
    from += length * rounds;
  }
  return lines;
}

/** The loop that covers the most calls at `from`; one round of one call if there is none. */
function loopAt(calls: readonly string[], from: number): { length: number; rounds: number } {
  let best = { length: 1, rounds: 1 };
  for (let length = 1; length <= MAX_BODY; length++) {
    let end = from + length;
    while (end < calls.length && calls[end] === calls[end - length]) end++;
    const rounds = Math.floor((end - from) / length);
    if (rounds >= MIN_ROUNDS && length * rounds > best.length * best.rounds) {
      best = { length, rounds };
    }
  }
  return best;
}
