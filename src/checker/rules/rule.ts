import type { ts } from "../compiler.js";
import type { Finding } from "../finding.js";
import type { Suggestion } from "./suggestions.js";

/** A finding as a rule makes it, with the fixes that need no thought. */
export interface Report extends Finding<ts.Node> {
  readonly suggestions: readonly Suggestion[];
}

/** A rule, made for one program so that what it learns in one file serves the next. */
export interface Rule {
  check(file: ts.SourceFile): Iterable<Report>;
}
