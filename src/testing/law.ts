import { ValueError } from "../errors/classes.js";
import { describe } from "../errors/describe.js";
import { members } from "../protocols/support/members.js";

/**
 * One test, for any test runner or none.
 *
 * @example
 * const laws = setLaws({ create: (values) => new Set(values), values: [1, 2], skip: ["set.keys"] });
 * laws.filter((law) => law.skipped).map((law) => law.name); // => ["set.keys (skipped)"]
 */
export interface Law {
  /** The stable name, such as `"mapping.get"`. That of a skipped law ends in `" (skipped)"`. */
  readonly name: string;
  /** Whether the `skip` option names this law. */
  readonly skipped: boolean;
  /** Throws an `Error` if the law is broken. If it is skipped, tells the runner so where it can. */
  readonly run: () => void;
}

/** A law that a suite has, whether or not the user's collection has the method that it is about. */
export interface Candidate {
  readonly name: string;
  readonly applies: boolean;
  readonly run: () => void;
}

/** The laws of `suite` that apply, with those in `skip` marked. */
export function publish(
  suite: string,
  candidates: readonly Candidate[],
  skip: readonly string[],
): Law[] {
  const names = candidates.map(({ name }) => name);
  for (const name of skip) if (!names.includes(name)) throw unknownLaw(suite, name, names);
  return candidates
    .filter(({ applies }) => applies)
    .map(({ name, run }) =>
      skip.includes(name)
        ? { name: `${name} (skipped)`, skipped: true, run: reportSkip }
        : { name, skipped: false, run },
    );
}

/** Vitest and `node:test` pass a context that has a `skip` method. */
function reportSkip(): void {
  // biome-ignore lint/complexity/noArguments: Jest takes a parameter for `done`, and vitest for a fixture.
  const context = members(arguments[0]);
  if (typeof context.skip === "function") context.skip();
}

function unknownLaw(suite: string, name: unknown, names: readonly string[]): ValueError {
  const ending = (text: unknown) => String(text).replace(/.*\./, "").toLowerCase();
  const near = names.filter((known) => ending(known) === ending(name));
  const advice =
    near.length > 0 ? `did you mean ${near.join(" or ")}?` : `its laws are ${names.join(", ")}`;
  return new ValueError(`${suite}: there is no law ${describe(name)} to skip; ${advice}`);
}
