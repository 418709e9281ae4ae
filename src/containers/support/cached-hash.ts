/** Not a field, so that hashing is no change to a store, and no difference to an assertion. */
const codes = /* @__PURE__ */ new WeakMap<object, number>();

/** The hash of something that never changes. `compute` is called the first time only. */
export function cachedHash(value: object, compute: () => number): number {
  const known = codes.get(value);
  if (known !== undefined) return known;
  const code = compute();
  codes.set(value, code);
  return code;
}
