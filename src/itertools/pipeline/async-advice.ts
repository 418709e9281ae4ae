/** The itertools that take a source and have a function of the same name in the async entry. */
const HAVE_ASYNC_FORM = [
  "batched",
  "chain",
  "drop",
  "dropWhile",
  "enumerate",
  "filter",
  "flatMap",
  "map",
  "reiterable",
  "take",
  "takeWhile",
  "toReiterable",
  "unique",
  "zip",
];

/** What to do instead of passing an async source to the sync `operation`. */
export function asyncAdvice(operation: string): string {
  return HAVE_ASYNC_FORM.includes(operation)
    ? `import ${operation} from collections-abc/async`
    : `import toArray from collections-abc/async and pass await toArray(it), as ${operation} has no async form`;
}
