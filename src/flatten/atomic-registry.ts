/** The key under which a registry keeps its test. It is global, so copies of the library agree. */
export const IS_ATOMIC: unique symbol = /* @__PURE__ */ Symbol.for("collections-abc.is-atomic");

/** One `.with()` or `.without()` call, in the types: what it matches, and whether that is atomic. */
export type AtomicRule = readonly [matched: unknown, atomic: boolean];

type ClassOrGuard = (abstract new (...args: never[]) => unknown) | ((value: never) => boolean);

/** The rule for a class or a guard. A guard that is not a type predicate may match anything. */
type RuleFor<Kind, Atomic extends boolean> = Kind extends abstract new (
  ...args: never[]
) => infer Made
  ? // The prototype, where it is declared, covers every instance of an overloaded constructor.
    [unknown extends Kind["prototype" & keyof Kind] ? Made : Kind["prototype" & keyof Kind], Atomic]
  : // biome-ignore lint/suspicious/noExplicitAny: only `any` matches a predicate on any parameter.
    Kind extends (value: any) => value is infer Guarded
    ? [Guarded, Atomic]
    : [unknown, boolean];

/**
 * An immutable list of the types that `flatten` keeps whole. Start from `defaultAtomics`. If several
 * `.with()` or `.without()` calls match a value, the last one decides. `Rules` records those calls, so
 * that the type of the leaves follows them.
 *
 * @example
 * const atomics: AtomicRegistry = defaultAtomics.with(Set);
 * flattenToArray([[new Set([1]), [2]]], { atomics }); // => [new Set([1]), 2]
 */
export interface AtomicRegistry<Rules extends readonly AtomicRule[] = readonly AtomicRule[]> {
  /** The test that `flatten` applies. Its `rules` member exists only in the types. */
  readonly [IS_ATOMIC]: ((value: unknown) => boolean) & { readonly rules?: Rules };

  /**
   * A registry that also keeps whole the instances of a class, or the iterables that a guard accepts.
   *
   * @throws {TypeError} if `kind` is not a function.
   */
  with<Kind extends ClassOrGuard>(kind: Kind): AtomicRegistry<[RuleFor<Kind, true>, ...Rules]>;

  /**
   * A registry that opens the instances of a class, or the iterables that a guard accepts.
   *
   * @throws {TypeError} if `kind` is not a function, or is `String`: strings are always atomic.
   */
  without<Kind extends ClassOrGuard>(kind: Kind): AtomicRegistry<[RuleFor<Kind, false>, ...Rules]>;
}
