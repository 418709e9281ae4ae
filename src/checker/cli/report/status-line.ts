import { printable } from "./wording.js";

/** A stream to write to, which may be a terminal. */
export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  hasColors?(): boolean;
  write(text: string): unknown;
}

const ERASE_LINE = "\r\u001b[K";

/** A line of progress that overwrites itself. It shows on a terminal only. */
export class StatusLine {
  private showing = false;

  constructor(private readonly output: Output) {}

  /** Replaces the line's text. */
  show(text: string): void {
    if (!this.output.isTTY) return;
    // A line that wraps could not be erased.
    const width = (this.output.columns || 80) - 1;
    this.output.write(ERASE_LINE + printable(text).slice(0, width));
    this.showing = true;
  }

  /** Takes the line off the screen. */
  clear(): void {
    if (this.showing) this.output.write(ERASE_LINE);
    this.showing = false;
  }

  /** Prints a message that stays, on a terminal or not. */
  print(message: string): void {
    this.clear();
    this.output.write(`${message.split("\n").map(printable).join("\n")}\n`);
  }
}
