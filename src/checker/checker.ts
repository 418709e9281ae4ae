import { type Compiler, type ts, withCompiler } from "./compiler.js";
import type { RuleName } from "./finding.js";
import { Analysis } from "./flow/analysis.js";
import { IteratedTwice } from "./rules/iterated-twice.js";
import { KeyByIdentity } from "./rules/key-by-identity.js";
import type { Report, Rule } from "./rules/rule.js";
import { StringAsIterable } from "./rules/string-as-iterable.js";

/** The rules, at work on one program. It is all that the command and the ESLint plugin call. */
export class Checker {
  private readonly rules: Record<RuleName, Rule>;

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
