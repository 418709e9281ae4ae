import type { ts } from "./compiler.js";
import { displayPath } from "./display-path.js";
import type { Finding, Span } from "./finding.js";

/** A finding with lines and columns in place of its nodes, so that it holds on to no program. */
export function locate(
  { rule, at, problem, related, fix }: Finding<ts.Node>,
  cwd: string,
): Finding {
  return {
    rule,
    at: spanOf(at, cwd),
    problem,
    related: related && { ...related, at: spanOf(related.at, cwd) },
    fix,
  };
}

function spanOf(node: ts.Node, cwd: string): Span {
  const file = node.getSourceFile();
  const start = node.getStart();
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const lineEnd = file.getLineEndOfPosition(start);
  return {
    file: displayPath(file.fileName, cwd),
    line: line + 1,
    column: character + 1,
    length: Math.min(node.end, lineEnd) - start,
    lineText: file.text.slice(start - character, lineEnd),
  };
}
