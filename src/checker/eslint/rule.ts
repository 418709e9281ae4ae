import type { Rule } from "eslint";
import { locate, messageOf } from "../finding.js";
import { isEnabled, kindsOf, RULE_SUMMARIES, type RuleName } from "../kinds.js";
import { typedFile } from "./typed-file.js";

/** One of the checker's rules, as ESLint takes it. */
export function createRule(name: RuleName): Rule.RuleModule {
  const kinds = { type: "array", items: { enum: kindsOf(name) } } as const;
  const properties = { precise: { type: "boolean" }, enable: kinds, disable: kinds } as const;
  return {
    meta: {
      type: "problem",
      docs: { description: `Reports where ${RULE_SUMMARIES[name]}.`, recommended: true },
      hasSuggestions: true,
      messages: { finding: "{{ text }}", suggestion: "{{ text }}" },
      schema: [{ type: "object", properties, additionalProperties: false }],
    },
    create: (context) => ({ Program: () => reportFindings(name, context) }),
  };
}

function reportFindings(rule: RuleName, context: Rule.RuleContext): void {
  const { checker, file, isComponent, rangeOf } = typedFile(context);
  const { sourceCode, cwd, options } = context;
  for (const found of checker.check(file, rule)) {
    const range = isEnabled(found.kind, options[0] ?? {}) && rangeOf(found.at);
    if (!range) continue;
    // The compiler's positions are not those of a component's text.
    const report = isComponent ? { ...found, related: undefined, suggestions: [] } : found;
    context.report({
      loc: {
        start: sourceCode.getLocFromIndex(range[0]),
        end: sourceCode.getLocFromIndex(range[1]),
      },
      messageId: "finding",
      data: { text: messageOf(locate(report, cwd)) },
      suggest: report.suggestions?.map(({ title, edits }) => ({
        messageId: "suggestion",
        data: { text: title },
        fix: () => edits.map(({ node, text }) => ({ range: [node.getStart(), node.end], text })),
      })),
    });
  }
}
