import { setPrinter } from "../../internal/printing/set-printer.js";
import { members } from "../../protocols/support/members.js";

type Printer = (...args: unknown[]) => string;

/**
 * Keeps `console.log` from throwing for the instances of `type`. Listing a heap calls the user's
 * compare function, and a heap is often logged because that function has just failed.
 */
export function printWithoutThrowing(type: { prototype: { readonly size: number } }): void {
  const inherited = members(type.prototype)[Symbol.for("nodejs.util.inspect.custom")] as Printer;
  setPrinter(type.prototype, function (this: typeof type.prototype, ...args: unknown[]) {
    try {
      return inherited.apply(this, args);
    } catch (error) {
      return `${this.constructor.name}(${this.size}) { <listing the items threw ${String(error)}> }`;
    }
  });
}
