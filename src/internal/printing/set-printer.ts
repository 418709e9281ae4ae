/**
 * Has `console.log` show what `value` returns for what inherits from `prototype`. It is not a method,
 * which would put a symbol index signature on every subclass's type.
 */
export function setPrinter(prototype: object, value: unknown): void {
  const key = Symbol.for("nodejs.util.inspect.custom");
  Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
}
