import { ts } from "../compiler.js";
import type { Edit } from "../finding.js";

/** Replaces an expression, also where it stands for more: in `{ name }` and `<p title="…">`. */
export function replace(node: ts.Expression, code: string): Edit {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === node) {
    return { node: parent, text: `${node.getText()}: ${code}` };
  }
  return { node, text: ts.isJsxAttribute(parent) ? `{${code}}` : code };
}

/** Puts a line of code above a statement, at the same depth. */
export function insertAbove(node: ts.Statement, code: string): Edit {
  const lineBreak = /\r?\n[ \t]*$/.exec(node.getFullText().slice(0, node.getLeadingTriviaWidth()));
  const separator = lineBreak?.[0] ?? (ts.isSourceFile(node.parent) ? "\n" : " ");
  return { node, text: code + separator + node.getText() };
}
