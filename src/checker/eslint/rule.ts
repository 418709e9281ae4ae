import type { Rule } from "eslint";
import { messageOf, RULE_SUMMARIES, type RuleName } from "../finding.js";
import { locate } from "../locate.js";
import { typedFile } from "./typed-file.js";

/** One of the checker's rules, as ESLint takes it. */
export function createRule(name: RuleName): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description: `Reports where ${RULE_SUMMARIES[name]}.`, recommended: true },
      hasSuggestions: true,
      messages: { finding: "{{ text }}", suggestion: "{{ text }}" },
      schema: [],
    },
    create: (context) => ({ Program: () => reportFindings(name, context) }),
  };
}

function reportFindings(rule: RuleName, context: Rule.RuleContext): void {
  const { checker, file, isWhole, rangeOf } = typedFile(context);
  const { sourceCode, cwd } = context;
  for (const report of checker.check(file, rule)) {
    const [start, end] = rangeOf(report.at);
    context.report({
      loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
      messageId: "finding",
      // The compiler counts the lines of a component from the start of its script.
      data: { text: messageOf(locate(isWhole ? report : { ...report, related: undefined }, cwd)) },
      suggest: (isWhole ? report.suggestions : []).map(({ title, edits }) => ({
        messageId: "suggestion",
        data: { text: title },
        fix: (fixer) => edits.map(({ node, text }) => fixer.replaceTextRange(rangeOf(node), text)),
      })),
    });
  }
}
