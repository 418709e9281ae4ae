/** Throws unless the two are the same as JSON, with `NaN`, `-0` and `undefined` told apart. */
export function same(actual, expected, label) {
  const odd = (value) => value === undefined || Number.isNaN(value) || Object.is(value, -0);
  const [got, wanted] = [actual, expected].map((value) =>
    JSON.stringify(value, (_, part) => (odd(part) ? `<${part === 0 ? "-0" : part}>` : part)),
  );
  if (got !== wanted) throw new Error(`${label}: expected ${wanted}, got ${got}`);
}

/** What `call` returns, or the name of what it throws. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    return `throws ${error.name}`;
  }
}
