type Test = (value: unknown) => boolean;

/** Whether any of `values` passes `test`. It reads no further than the first that does. */
export function some(values: Iterable<unknown>, test: Test): boolean {
  for (const value of values) if (test(value)) return true;
  return false;
}

/** Those of `values` that pass `test`. */
export function filter(values: Iterable<unknown>, test: Test): unknown[] {
  const passed: unknown[] = [];
  for (const value of values) if (test(value)) passed.push(value);
  return passed;
}
