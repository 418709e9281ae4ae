import { type Compiler, type ts, withCompiler } from "./compiler.js";
import type { Report } from "./finding.js";
import { Analysis } from "./flow/analysis.js";
import type { RuleName } from "./kinds.js";
import { IteratedTwice } from "./rules/iterated-twice.js";
import { KeyByIdentity } from "./rules/key-by-identity.js";
import { StringAsIterable } from "./rules/string-as-iterable.js";

/** Runs the rules on one program. What they learn in one file is reused for the next. */
export class Checker {
  private readonly rules: Record<RuleName, { check(file: ts.SourceFile): Iterable<Report> }>;

  /** `compiler` must be the one that made `program`. */
  constructor(
    private readonly compiler: Compiler,
    program: ts.Program,
  ) {
    const analysis = new Analysis(program);
    this.rules = {
      "string-as-iterable": new StringAsIterable(analysis),
      "iterated-twice": new IteratedTwice(analysis),
      "key-by-identity": new KeyByIdentity(analysis),
    };
  }

  /** What one rule finds in one of the program's files. */
  check(file: ts.SourceFile, rule: RuleName): Report[] {
    return withCompiler(this.compiler, () => [...this.rules[rule].check(file)]);
  }
}
