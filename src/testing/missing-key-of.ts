import { readBounded } from "./engine/bounded.js";
import type { Fixture } from "./engine/fixture.js";
import { report } from "./engine/report.js";
import { play } from "./engine/scenario.js";
import { show } from "./engine/show.js";
import { invoke } from "./engine/trial.js";
import { attempt } from "./key-equality.js";
import type { Law } from "./law.js";
import { itemsRule } from "./rules/reiterable.js";

/** A start on which a collection shows a custom key equality, and what it does there. */
interface Sign {
  readonly start: readonly unknown[];
  readonly finding: string;
}

/** For a set or mapping that respells or merges samples with no `keyOf`, a law that fails and says so. */
export function missingKeyOfLaw(fixture: Fixture): Law | undefined {
  const { protocol, keyEquality } = fixture;
  if ((protocol !== "set" && protocol !== "mapping") || keyEquality.hasKeyOf) return undefined;
  for (const key of fixture.members) {
    const sign = attempt(() => findSign(fixture, key));
    if (sign === undefined) continue;
    const failure = play(fixture, { start: sign.start, steps: [{ rule: itemsRule, choices: [] }] });
    if (typeof failure !== "object") continue;
    const notes = [
      `${sign.finding} If that is intended, pass the option keyOf: a function that gives the same result for all spellings of a key.`,
      "The other laws are left out until this one passes.",
    ];
    return {
      name: itemsRule.name,
      skipped: false,
      run() {
        throw report(itemsRule, failure.mismatch, notes);
      },
    };
  }
  return undefined;
}

function findSign(fixture: Fixture, key: unknown): Sign | undefined {
  const { members, values, protocol, keyEquality } = fixture;
  const startOf = (...keys: unknown[]) =>
    protocol === "set" ? keys : keys.map((each, n) => [each, values[n % values.length]]);
  const keysIn = (collection: unknown) => readBounded(invoke(collection, "keys"), 2);
  const holder = fixture.create(startOf(key));
  const has = (other: unknown) => invoke(holder, "has", [other]) === true;

  const stored = keysIn(holder);
  if (stored.length !== 1 || !has(stored[0])) return undefined;
  if (!keyEquality.acceptsKey(key, stored[0])) {
    return {
      start: startOf(key),
      finding: `The key ${show(key)} came back as ${show(stored[0])}.`,
    };
  }
  for (const other of members) {
    if (keyEquality.sameKey(key, other) || !has(other)) continue;
    const start = startOf(key, other);
    if (keysIn(fixture.create(start)).length === 1) {
      return { start, finding: `The keys ${show(key)} and ${show(other)} became one key.` };
    }
  }
  return undefined;
}
