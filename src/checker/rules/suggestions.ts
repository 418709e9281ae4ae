import { ts } from "../compiler.js";

/** New code for a node. */
export interface Edit {
  readonly node: ts.Node;
  readonly text: string;
}

/** A fix that an editor can offer. All its edits are in the finding's file. */
export interface Suggestion {
  readonly title: string;
  readonly edits: readonly Edit[];
}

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
