import { ts } from "ts-morph";
import type { Finding } from "../finding.js";
import { RULE_NAMES } from "../kinds.js";

const KEYWORD = "collections-abc-ignore";

// Loose enough to catch a near miss of the keyword. One that is quoted in backticks is plain text.
const DIRECTIVE =
  /(?<!`)(?<opener>\/[/*]+)[ \t]*(?<keyword>collections?[-_ ]?abc[-_ :]+(?:ign|disable)[\w-]*)(?<rest>[\w \t,-]*)/gi;

interface Directive {
  /** Counted from 1. It covers the line after this one. */
  readonly line: number;
  readonly isValid: boolean;
  /** Every word up to a colon. Those after the rules may be a reason. */
  readonly words: readonly string[];
  /** The words that must be rules: the first, and those joined to it by commas. */
  readonly listed: readonly string[];
}

/** Takes out the findings that the comments in `file` silence, and warns of any that silence none. */
export function applyIgnoreComments(
  file: ts.SourceFile,
  findings: readonly Finding[],
  warn: (line: number, text: string) => void,
): Finding[] {
  const silenced = new Set<Finding>();
  for (const { line, isValid, words, listed } of directivesIn(file)) {
    if (!isValid || listed.length === 0) {
      warn(line, `This ignore comment does nothing. Write "// ${KEYWORD} <rule>".`);
      continue;
    }
    for (const word of new Set(words)) {
      const covered = findings.filter(({ at, rule }) => at.line === line + 1 && rule === word);
      for (const finding of covered) silenced.add(finding);
      if (covered.length > 0) continue;
      if (RULE_NAMES.some((rule) => rule === word)) {
        warn(line, `This ignore comment is unused: the next line has no ${word} finding.`);
      } else if (listed.includes(word)) {
        const rules = RULE_NAMES.join(", ");
        warn(line, `This ignore comment names "${word}", but the rules are ${rules}.`);
      }
    }
  }
  return findings.filter((finding) => !silenced.has(finding));
}

function directivesIn(file: ts.SourceFile): Directive[] {
  const wordsOf = (text = "") => text.split(/[\s,]+/).filter(Boolean);
  return [...file.text.matchAll(DIRECTIVE)]
    .filter(({ index }) => !isInsideText(file, index))
    .map(({ index, groups: { opener = "", keyword = "", rest = "" } = {} }) => ({
      line: file.getLineAndCharacterOfPosition(index).line + 1,
      isValid: keyword === KEYWORD && !opener.endsWith("**"),
      words: wordsOf(rest),
      listed: wordsOf(/^\s*[\w-]+(\s*,\s*[\w-]+)*/.exec(rest)?.[0]),
    }));
}

/** Whether `position` is in a string, a template or JSX text, where a comment is plain text. */
function isInsideText(node: ts.Node, position: number): boolean {
  if (position < node.pos || position >= node.end) return false;
  if (ts.isToken(node)) return position >= node.getStart();
  return ts.forEachChild(node, (child) => isInsideText(child, position)) ?? false;
}
