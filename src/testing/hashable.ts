import { requireFunction } from "../internal/arguments/kinds.js";
import { equals } from "../operations/equals.js";
import type { Hashable } from "../protocols/hashable.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { completes, type Expectation, returns, satisfies } from "./engine/expectations.js";
import { report, type Statement } from "./engine/report.js";
import { show } from "./engine/show.js";
import { mismatchOf, Transcript } from "./engine/transcript.js";
import { invoke } from "./engine/trial.js";
import { type Candidate, type Law, publish } from "./law.js";
import { readSamples, readSkip, requireOptions, type SkipOption } from "./options.js";

/** What `hashableLaws` takes. */
export interface HashableOptions<T> extends SkipOption {
  /** Makes a new value from a sample. */
  readonly create: (sample: T) => Hashable;
  /** A few samples. */
  readonly values: NonStringIterable<T>;
  /** Whether two samples make equal values. By default, whether the samples are `equals`. */
  readonly same?: ((a: T, b: T) => boolean) | undefined;
}

const UNRELATED_VALUES = [undefined, null, true, "", {}];

/**
 * The laws of a `Hashable`: `equals` is right both ways round and takes anything, and equal values
 * have one `hashCode`. Every pair of samples is tried.
 *
 * @example
 * class UserId {
 *   constructor(readonly id: number) {}
 *   hashCode() {
 *     return hash(this.id);
 *   }
 *   equals(other: unknown) {
 *     return other instanceof UserId && other.id === this.id;
 *   }
 * }
 * for (const law of hashableLaws({ create: (id) => new UserId(id), values: [1, 2, 3] })) law.run();
 */
export function hashableLaws<T>(options: HashableOptions<T>): Law[] {
  const suite = "hashableLaws";
  requireOptions(suite, options, ["values", "same", "skip"]);
  const { create, same = equals } = options;
  requireFunction(suite, "same", same);
  const samples = readSamples(suite, "values", options.values);
  const pairs = samples.flatMap((a) => samples.map((b) => [a, b] as const));

  function law<Case>(
    statement: Statement,
    cases: readonly Case[],
    check: (values: Values<T>, given: Case) => void,
  ): Candidate {
    const run = () => {
      for (const given of cases) {
        const mismatch = mismatchOf(() => check(new Values(create), given));
        if (mismatch) throw report(statement, mismatch);
      }
    };
    return { name: statement.name, applies: true, run };
  }

  const laws = [
    law(
      { name: "hashable.reflexive", description: "A value equals itself." },
      samples,
      (values, a) => {
        const value = values.make("a", a);
        values.ask(value, "equals", [value], returns(true));
      },
    ),
    law(
      {
        name: "hashable.equals",
        description: "Values are equal exactly when their samples are the same.",
      },
      pairs,
      (values, [a, b]) => {
        const [left, right] = [values.make("a", a), values.make("b", b)];
        values.ask(left, "equals", [right], returns(Boolean(same(a, b))));
      },
    ),
    law(
      {
        name: "hashable.equalsAnything",
        description: "equals(other) is false for a value of another kind.",
      },
      samples.flatMap((a) => UNRELATED_VALUES.map((unrelated) => [a, unrelated] as const)),
      (values, [a, unrelated]) => {
        const other = { name: show(unrelated), value: unrelated };
        values.ask(values.make("a", a), "equals", [other], returns(false));
      },
    ),
    law(
      { name: "hashable.stable", description: "hashCode() is a number, and the same every time." },
      samples,
      (values, a) => {
        const value = values.make("a", a);
        values.ask(value, "hashCode", [], returns(values.ask(value, "hashCode", [], aNumber())));
      },
    ),
    law(
      { name: "hashable.hashCode", description: "Equal values have the same hashCode()." },
      pairs.filter(([a, b]) => same(a, b)),
      (values, [a, b]) => {
        const [left, right] = [values.make("a", a), values.make("b", b)];
        values.ask(right, "hashCode", [], returns(values.ask(left, "hashCode", [], aNumber())));
      },
    ),
  ];
  return publish(suite, laws, readSkip(suite, options));
}

/** A value, and what a report calls it. */
interface Named {
  readonly name: string;
  readonly value: unknown;
}

/** The calls of one case. */
class Values<T> extends Transcript {
  constructor(private readonly create: (sample: T) => Hashable) {
    super();
  }

  make(name: string, sample: T): Named {
    const { create } = this;
    const code = () => `const ${name} = create(${show(sample)})`;
    return { name, value: this.check(code, () => create(sample), completes()) };
  }

  ask(receiver: Named, method: string, args: readonly Named[], expected: Expectation): unknown {
    const given = args.map(({ value }) => value);
    return this.check(
      () => `${receiver.name}.${method}(${args.map(({ name }) => name).join(", ")})`,
      () => invoke(receiver.value, method, given),
      expected,
    );
  }
}

/** `NaN` is what arithmetic on a string or `undefined` leaves, and gives every value one bucket. */
function aNumber(): Expectation {
  return satisfies(
    (code) => typeof code === "number" && !Number.isNaN(code),
    () => "a number",
  );
}
