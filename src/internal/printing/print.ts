import { describe } from "../../errors/describe.js";
import { isMapping } from "../../protocols/mapping.js";
import { isSequence } from "../../protocols/sequence.js";
import type { HasLength, HasSize } from "../../protocols/sized.js";
import { setPrinter } from "./set-printer.js";

/** The options of Node's `util.inspect` that printing follows. */
interface InspectOptions {
  readonly depth?: number | null;
  readonly maxArrayLength?: number | null;
  readonly breakLength?: number;
}

/** Node's `util.inspect`, which Node hands to a custom printer, so that nothing is imported. */
type Inspect = (value: unknown, options: InspectOptions) => string;

/** The collections whose printing has begun and not ended. Node cannot see cycles through them. */
const printing = /* @__PURE__ */ new Set<object>();

/** Has Node print the instances of `type` as it prints a `Map`, a `Set` or a subclass of `Array`. */
export function printAsCollection(type: { prototype: object }): void {
  setPrinter(type.prototype, printCollection);
}

/** Has Node print the instances of `type` as their `asObject()`, under the name of their class. */
export function printAsObject(type: { prototype: { asObject(): object } }): void {
  setPrinter(type.prototype, function (this: typeof type.prototype) {
    const shown = Object.defineProperty(class {}, "name", { value: this.constructor.name });
    return Object.assign(new shown(), this.asObject());
  });
}

/** Other hosts call it too, with fewer arguments and options than Node, or with others. */
function printCollection(
  this: Iterable<unknown> & HasLength & HasSize,
  depthLeft?: unknown,
  hostOptions?: InspectOptions | null,
  hostInspect?: unknown,
): string {
  const depth = typeof depthLeft === "number" || depthLeft === null ? depthLeft : 2;
  const options = hostOptions ?? {};
  const most = options.maxArrayLength === undefined ? 100 : (options.maxArrayLength ?? Infinity);
  const inspect =
    typeof hostInspect === "function"
      ? (hostInspect as Inspect)
      : (part: unknown) => describe(part);
  const { name } = this.constructor;
  if (printing.has(this)) return "[Circular]";
  if (depth !== null && depth < 0) return `[${name}]`;

  const positional = isSequence<unknown>(this);
  const size = positional ? this.length : this.size;
  const keyed = isMapping(this);
  const inner = { ...options, depth: depth === null ? null : depth - 1 };
  const parts: string[] = [];
  printing.add(this);
  try {
    for (const item of this) {
      if (parts.length >= most) break;
      const shown = keyed ? (item as unknown[]) : [item];
      parts.push(shown.map((part) => inspect(part, inner)).join(" => "));
    }
  } finally {
    printing.delete(this);
  }
  const rest = size - parts.length;
  const more = rest > 0 ? [`... ${rest} more item${rest === 1 ? "" : "s"}`] : [];

  const [open, close] = positional ? "[]" : "{}";
  const head = `${name}(${size}) ${open}`;
  if (size === 0) return head + close;
  const width = options.breakLength ?? 80;
  const line = `${head} ${[...parts, ...more].join(", ")} ${close}`;
  if (line.length <= width && !line.includes("\n")) return line;
  const lines = [...(positional ? filled(parts, width) : parts), ...more];
  return `${head}\n  ${lines.join(",\n").replaceAll("\n", "\n  ")}\n${close}`;
}

/** Short parts, as many to a line as fit after the indent. */
function filled(parts: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const joined = `${lines.at(-1)}, ${part}`;
    const fits = lines.length > 0 && joined.length < width - 2 && !joined.includes("\n");
    if (fits) lines[lines.length - 1] = joined;
    else lines.push(part);
  }
  return lines;
}
