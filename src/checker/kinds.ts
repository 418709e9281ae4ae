/** What each rule finds, under the name that findings and ignore comments give it. */
export const RULE_SUMMARIES = {
  "string-as-iterable": "a string is treated as a list of its characters",
  "iterated-twice": "an iterator or a stream is read more than once",
  "key-by-identity": "a new array or object is looked up, and can never be found",
} as const;

/** The name of a rule. */
export type RuleName = keyof typeof RULE_SUMMARIES;

/** The names of all the rules. */
export const RULE_NAMES = Object.keys(RULE_SUMMARIES) as readonly RuleName[];

/** The patterns that the rules find. The findings of a precise kind are most often real. */
export const KINDS = {
  "string-to-set": { rule: "string-as-iterable", precise: true },
  "sure-string": { rule: "string-as-iterable", precise: false },
  "maybe-string": { rule: "string-as-iterable", precise: false },
  "stream-reread": { rule: "iterated-twice", precise: true },
  "iterable-reread": { rule: "iterated-twice", precise: false },
  "kept-iterator": { rule: "iterated-twice", precise: false },
  "new-key": { rule: "key-by-identity", precise: true },
  "new-rows": { rule: "key-by-identity", precise: false },
} as const satisfies Record<string, { rule: RuleName; precise: boolean }>;

/** The name of a kind of finding. */
export type Kind = keyof typeof KINDS;

/** The names of the kinds that one rule finds, or of all of them. */
export function kindsOf(rule?: RuleName): Kind[] {
  return (Object.keys(KINDS) as Kind[]).filter((kind) => !rule || KINDS[kind].rule === rule);
}

/** Which kinds to report: the options of an ESLint rule, and the command's flags of the same names. */
export interface KindOptions {
  readonly precise?: boolean;
  readonly enable?: readonly Kind[];
  readonly disable?: readonly Kind[];
}

/** Whether the options ask for findings of this kind. */
export function isEnabled(kind: Kind, { precise, enable, disable }: KindOptions): boolean {
  return !disable?.includes(kind) && (!precise || KINDS[kind].precise || !!enable?.includes(kind));
}
