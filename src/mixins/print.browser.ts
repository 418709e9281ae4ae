// Takes the place of `print.ts` in a bundle for browsers, whose consoles never ask for a printer.
// The `browser` field of package.json says so.

/** Does nothing. */
export function printAsCollection(): void {}

/** Does nothing. */
export function printAsObject(): void {}
