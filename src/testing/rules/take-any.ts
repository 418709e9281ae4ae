import { KeyError } from "../../errors/classes.js";
import { satisfies, throws } from "../engine/expectations.js";
import { show } from "../engine/show.js";
import type { Trial } from "../engine/trial.js";

/** Checks a `method` that removes and returns an item. No protocol says which, so any will do. */
export function takesAny(
  trial: Trial,
  method: string,
  same: (item: unknown, taken: unknown) => boolean,
): void {
  const { items } = trial;
  const positionOf = (taken: unknown) => items.findIndex((item) => same(item, taken));
  const oneOfThem = satisfies(
    (taken) => positionOf(taken) >= 0,
    () => `one of ${show(items)}`,
  );
  if (items.length === 0) trial.call(method, [], throws(KeyError));
  else items.splice(positionOf(trial.call(method, [], oneOfThem)), 1);
}
