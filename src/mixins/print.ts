import { len } from "../operations/len.js";
import { isMapping } from "../protocols/mapping.js";
import { hasLength, type Sized } from "../protocols/sized.js";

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

/** Prints a collection as Node prints a `Map`, a `Set` or a subclass of `Array`. */
export function print(
  this: Iterable<unknown> & Sized,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
): string {
  const { name } = this.constructor;
  if (printing.has(this)) return "[Circular]";
  if (depth !== null && depth < 0) return `[${name}]`;

  const size = len(this);
  const keyed = isMapping(this);
  const inner = { ...options, depth: depth === null ? null : depth - 1 };
  const parts: string[] = [];
  printing.add(this);
  try {
    for (const item of this) {
      if (parts.length >= (options.maxArrayLength ?? Infinity)) break;
      const shown = keyed ? (item as unknown[]) : [item];
      parts.push(shown.map((part) => inspect(part, inner)).join(" => "));
    }
  } finally {
    printing.delete(this);
  }
  const rest = size - parts.length;
  if (rest > 0) parts.push(`... ${rest} more item${rest === 1 ? "" : "s"}`);

  const [open, close] = hasLength(this) ? "[]" : "{}";
  const head = `${name}(${size}) ${open}`;
  if (parts.length === 0) return head + close;
  const line = `${head} ${parts.join(", ")} ${close}`;
  if (line.length <= (options.breakLength ?? 80) && !line.includes("\n")) return line;
  return `${head}\n  ${parts.join(",\n").replaceAll("\n", "\n  ")}\n${close}`;
}
