import type { Members } from "../../protocols/support/members.js";
import type { Draw } from "./draw.js";
import type { Fixture } from "./fixture.js";
import type { Statement } from "./report.js";
import type { Trial } from "./trial.js";

/** One thing that a collection must do. It is a law by itself, and a step in longer sequences. */
export interface Rule<Item = unknown> extends Statement {
  /** Whether the rule is for such collections as `instance`. */
  applies(instance: Members, fixture: Fixture): boolean;
  /** Whether it is about a method that the protocol does not ask for. */
  readonly optional?: true;
  /** Whether no step may follow it, since it leaves things in the model that are not samples. */
  readonly final?: true;
  /** Makes a call or a few, checks them, and keeps the model in step. */
  check(trial: Trial<Item>, draw: Draw): void;
}

/** A rule about the protocol's own members. */
export function required<Item = unknown>(
  name: string,
  description: string,
  check: Rule<Item>["check"],
): Rule<Item> {
  return { name, description, check, applies: () => true };
}

/** A rule for collections with one of `methods`: by default, the one that ends the rule's name. */
export function derived<Item = unknown>(
  name: string,
  description: string,
  check: Rule<Item>["check"],
  methods: readonly string[] = name.split(".").slice(-1),
): Rule<Item> {
  const applies = (instance: Members) => present(instance, methods).length > 0;
  return { name, description, check, applies, optional: true };
}

/** Those of `methods` that `subject` has. */
export function present(subject: Members, methods: readonly string[]): string[] {
  return methods.filter((method) => typeof subject[method] === "function");
}
