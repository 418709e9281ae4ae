/** The members that `describe` reads. Any of them may be absent. */
interface Described {
  readonly constructor?: { readonly name?: unknown };
  readonly [Symbol.toStringTag]?: unknown;
  readonly at?: unknown;
  readonly length?: unknown;
}

const MAX_TEXT = 40;
const MAX_ITEMS = 3;

/** Formats a value for an error message. The result is short, and no iteration is started. */
export function describe(value: unknown, nested = false): string {
  const object: Described = Object(value);
  if (object !== value) {
    const whole = typeof value === "bigint" ? `${value}n` : String(value);
    const text = whole.length > MAX_TEXT ? `${whole.slice(0, MAX_TEXT)}…` : whole;
    return typeof value === "string" ? JSON.stringify(text) : text;
  }
  const { constructor: type, at, length } = object;
  const kind = type?.name || object[Symbol.toStringTag] || "Object";
  if (nested || typeof at !== "function" || typeof length !== "number") return `<${kind}>`;
  const items = Array.from({ length: Math.min(length, MAX_ITEMS) }, (_, position) =>
    describe(at.call(value, position), true),
  );
  return `${kind === "Array" ? "" : kind}[${items.join(", ")}${length > MAX_ITEMS ? ", …" : ""}]`;
}

/** The error for an argument of the wrong kind: the operation, what it needs and what it got. */
export function wrongKind(operation: string, needs: string, got: unknown, fix = ""): TypeError {
  return new TypeError(`${operation}: needs ${needs}, got ${describe(got)}${fix && `; ${fix}`}`);
}
