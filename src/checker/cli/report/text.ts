import { styleText } from "node:util";
import { type CheckResult, type Finding, positionOf, type Span } from "../../finding.js";
import { counted, printable } from "./wording.js";

type Style = "bold" | "dim" | "red" | "cyan" | "green";
type Paint = (style: Style, text: string) => string;

// How much of a long line a frame shows: before the span, and in all.
const LEAD = 80;
const WIDTH = 140;

/** Findings for people to read, each with a code frame, and then a count. */
export function formatText({ findings, fileCount }: CheckResult, colour: boolean): string {
  const paint: Paint = (style, text) =>
    colour ? styleText(style, text, { validateStream: false }) : text;
  const found = findings.length > 0 ? counted(findings.length, "finding") : "No findings";
  const summary = `${found} in ${counted(fileCount, "file")}.\n`;
  return [...findings.map((finding) => formatFinding(finding, paint)), summary].join("\n");
}

function formatFinding({ rule, kind, at, problem, related, fix }: Finding, paint: Paint): string {
  const gutter = String(Math.max(at.line, related?.at.line ?? 0)).length + 2;
  const frame = (span: Span, style: Style, label = "") => {
    const { code, indent, marked } = excerpt(span);
    const margin = (text: string) => paint("dim", `${text.padStart(gutter)} |`);
    const underline = paint(style, `${"^".repeat(marked)} ${label}`.trimEnd());
    return [`${margin(String(span.line))} ${code}`, `${margin("")} ${indent}${underline}`];
  };

  const lines = frame(at, "red");
  if (related) {
    const other = frame(related.at, "cyan", related.label);
    if (related.at.file !== at.file) lines.push(`  ${printable(positionOf(related.at))}`, ...other);
    else if (other[0] === lines[0]) lines.splice(1, 0, ...other.slice(1));
    else if (related.at.line <= at.line) lines.unshift(...other);
    else lines.push(...other);
  }
  return [
    `${paint("bold", printable(positionOf(at)))} ${paint("red", rule)}`,
    `  ${printable(problem)} ${paint("dim", `[${kind}]`)}`,
    ...lines,
    `  ${paint("green", "Fix:")} ${printable(fix)}\n`,
  ].join("\n");
}

function excerpt({ lineText, column, length }: Span) {
  const show = (text: string) => printable(text.replaceAll("\t", "  "));
  const start = column - 1;
  const from = Math.max(0, start - LEAD);
  const to = from + WIDTH;
  const before = (from > 0 ? "…" : "") + show(lineText.slice(from, start));
  const rest = show(lineText.slice(start, to).trimEnd()) + (to < lineText.length ? "…" : "");
  return {
    code: before + rest,
    indent: " ".repeat(before.length),
    marked: Math.max(1, Math.min(length, to - start)),
  };
}
