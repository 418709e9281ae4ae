// Takes the place of `print.ts` in a bundle for browsers, whose consoles never ask for a printer.
// The `browser` field of package.json says so.
import type * as print from "./print.js";

export const printAsCollection: typeof print.printAsCollection = () => {};
export const printAsObject: typeof print.printAsObject = () => {};
