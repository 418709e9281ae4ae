import type { ts } from "../compiler.js";
import type { Finding } from "../finding.js";

/** A rule, made for one program so that what it learns in one file serves the next. */
export interface Rule {
  check(file: ts.SourceFile): Iterable<Finding<ts.Node>>;
}
