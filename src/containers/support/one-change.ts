import { isObserved } from "../../internal/keys/observed.js";

// A change to a container is several writes. Behind Vue's `reactive`, a synchronous effect would run
// after each, and could change, or throw out of, storage that is half written. Vue holds effects back
// for the length of an array's `splice`, so the change is made while `splice` reads its argument.

let underWay = false;

/** Whether a change to `storage` has to go through `asOneChange`. */
export function isWatched(storage: object): boolean {
  return isObserved(storage) && !underWay;
}

/** Calls `change` on `storage`, and only then lets its watchers run. `array` is any array in it. */
export function asOneChange<Args extends unknown[], Result>(
  storage: object,
  array: unknown[],
  change: (...args: Args) => Result,
  ...args: Args
): Result {
  let outcome!: () => Result;
  const start = {
    valueOf() {
      underWay = true;
      try {
        const result = change.apply(storage, args);
        outcome = () => result;
      } catch (error) {
        // Thrown through `splice`, it would leave Vue's effects held back for good.
        outcome = () => {
          throw error;
        };
      }
      underWay = false;
      return 0;
    },
  };
  // Only the method is wanted: on `array` itself, it would put back the length that it first read.
  array.splice.call([], start as number, 0);
  return outcome();
}
