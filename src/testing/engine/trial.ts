import { type Members, members } from "../../protocols/support/members.js";
import { readBounded } from "./bounded.js";
import { completes, type Expectation, inAnyOrder, inOrder } from "./expectations.js";
import type { Entry, Fixture } from "./fixture.js";
import { show } from "./show.js";
import { type Code, Transcript } from "./transcript.js";

/** An argument that a report gives as `code`, since its value would not print well. */
export class CodeArgument {
  constructor(
    readonly code: Code,
    readonly value: unknown,
  ) {}
}

/** Thrown in place of a call that would take a collection past its capacity. The step is dropped. */
export class NoRoom {}

/** One collection under test, beside the model of what it should hold. */
export class Trial<Item = unknown> extends Transcript {
  /** The collection; `undefined` if `create` declined to make it. */
  readonly subject: unknown;
  /** The model. A rule changes it as the call that it makes should change the subject. */
  items: Item[];

  constructor(
    readonly fixture: Fixture,
    readonly start: readonly unknown[],
  ) {
    super();
    // A suite gives its rules the kind of fixture that they were written for.
    this.items = fixture.model(start) as Item[];
    this.subject = this.check(
      () => `const subject = ${fixture.code(start)}`,
      () => fixture.create(start),
      completes(),
    );
  }

  /** The subject, typed so that any property can be read. */
  get own(): Members {
    return members(this.subject);
  }

  /** The model's members. For a mapping, these are its keys. */
  get members(): unknown[] {
    return this.items.map((item) => this.memberOf(item));
  }

  /** Where the model has `member`; -1 if nowhere. */
  positionOf(member: unknown): number {
    return this.items.findIndex((item) => this.fixture.matches(item, member));
  }

  /** Whether the model has `member`. */
  holds(member: unknown): boolean {
    return this.positionOf(member) >= 0;
  }

  /** Takes `member` out of the model. Its item comes back in a list, since it may be `undefined`. */
  take(member: unknown): Item[] | undefined {
    const position = this.positionOf(member);
    return position < 0 ? undefined : this.items.splice(position, 1);
  }

  /** Expects an array of `items` in this order, with each key in a spelling that is allowed. */
  inOrder(items: readonly unknown[] = this.items): Expectation {
    return inOrder(items, this.fixture.acceptsItem);
  }

  /** Expects an array of `items` in any order, with each key in a spelling that is allowed. */
  inAnyOrder(items: readonly unknown[] = this.items): Expectation {
    return inAnyOrder(items, this.fixture.acceptsItem);
  }

  /** Throws `NoRoom` unless one of the subject's class can hold `items`. */
  requireRoom(items: readonly unknown[]): void {
    if (items.length > (this.fixture.capacity ?? Infinity)) throw new NoRoom();
  }

  /** Runs `action`, which does what `code` says, and gives its result a name in the report. */
  name<T>(variable: string, code: Code, action: () => T): T {
    return this.check(() => `${variable} = ${code()}`, action, completes());
  }

  /** Checks a call of one of the subject's methods, and returns its result. */
  call(method: string, args: readonly unknown[], expected: Expectation): unknown {
    // A rule changes the model first.
    this.requireRoom(this.items);
    return this.check(callCode(method, args), () => invoke(this.subject, method, args), expected);
  }

  /** Checks what the result of a method iterates, which is about `expectedCount` items. */
  spread(
    method: string,
    args: readonly unknown[],
    expected: Expectation,
    expectedCount: number,
  ): void {
    this.check(
      () => `[...${callCode(method, args)()}]`,
      () => readBounded(invoke(this.subject, method, args), expectedCount),
      expected,
    );
  }

  /** `members`, with each one that the subject holds spelled as its iteration gives it. */
  asStored(members: readonly unknown[]): unknown[] {
    const items = this.iterate(this.inAnyOrder());
    return members.map((member) => {
      const position = items.findIndex((item) => this.fixture.matches(item, member));
      return position < 0 ? member : this.memberOf(items[position]);
    });
  }

  /** Checks one iteration of the subject, and returns what it gave. */
  iterate(expected: Expectation): unknown[] {
    return this.check(
      () => "[...subject]",
      () => readBounded(this.subject, this.items.length),
      expected,
    );
  }

  private memberOf(item: unknown): unknown {
    // A mapping's items are entries.
    return this.fixture.protocol === "mapping" ? (item as Entry)[0] : item;
  }
}

/** Calls a method that `target` should have. */
export function invoke(target: unknown, method: string, args: readonly unknown[] = []): unknown {
  const member = members(target)[method];
  if (typeof member !== "function") throw new TypeError(`there is no ${method} method`);
  return member.apply(
    target,
    args.map((arg) => (arg instanceof CodeArgument ? arg.value : arg)),
  );
}

/** A call of a method, as source code. */
export function callCode(method: string, args: readonly unknown[], receiver = "subject"): Code {
  const write = (arg: unknown) => (arg instanceof CodeArgument ? arg.code() : show(arg));
  return () => `${receiver}.${method}(${args.map(write).join(", ")})`;
}
