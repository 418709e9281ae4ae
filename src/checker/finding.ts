/** What each rule finds, under the name that findings and ignore comments give it. */
export const RULE_SUMMARIES = {
  "string-as-iterable": "a string is taken for a list of its characters",
  "iterated-twice": "an iterator or a stream is read more than once",
  "key-by-identity": "a new array or object is looked up, and can never be found",
} as const;

/** The name of a rule. */
export type RuleName = keyof typeof RULE_SUMMARIES;

/** The names of all the rules. */
export const RULE_NAMES = Object.keys(RULE_SUMMARIES) as readonly RuleName[];

/** A stretch of one line of code. Lines and columns count from 1, in UTF-16 code units. */
export interface Span {
  /** Relative to the working folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly lineText: string;
}

/** One hazard. Rules point at syntax nodes, and reports at spans. */
export interface Finding<Location = Span> {
  readonly rule: RuleName;
  readonly at: Location;
  /** What is wrong, as a sentence. */
  readonly problem: string;
  /** The other half of the story, such as the first use. */
  readonly related: { readonly at: Location; readonly label: string } | undefined;
  /** What to do, as a sentence. */
  readonly fix: string;
}

/** The outcome of a run, with findings in the order of their files and positions. */
export interface CheckResult {
  readonly findings: readonly Finding[];
  readonly fileCount: number;
}

/** A finding as one line of text. */
export function messageOf({ problem, related, fix }: Finding): string {
  if (!related) return `${problem} Fix: ${fix}`;
  const { file, line, column } = related.at;
  return `${problem} See ${file}:${line}:${column} (${related.label}). Fix: ${fix}`;
}
