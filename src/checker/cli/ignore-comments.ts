import { ts } from "ts-morph";
import type { RuleName } from "../finding.js";

const DIRECTIVE = /\/[/*]\s*collections-abc-ignore\s+([\w\s,-]+)/;

/** Whether the line above `node` holds a comment `// collections-abc-ignore <rule>`. */
export function isIgnored(node: ts.Node, rule: RuleName): boolean {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  if (line === 0) return false;

  const start = file.getPositionOfLineAndCharacter(line - 1, 0);
  const match = DIRECTIVE.exec(file.text.slice(start, file.getLineEndOfPosition(start)));
  if (!match?.[1]?.split(/[\s,]+/).includes(rule)) return false;
  return !isInsideText(file, start + match.index);
}

/** Whether `position` is in a string, a template or JSX text, where a comment is only words. */
function isInsideText(node: ts.Node, position: number): boolean {
  if (position < node.pos || position >= node.end) return false;
  if (ts.isToken(node)) return position >= node.getStart();
  return ts.forEachChild(node, (child) => isInsideText(child, position)) ?? false;
}
