import { type CheckResult, type Finding, messageOf } from "../../finding.js";

/** Findings as a JSON array of `{ file, line, column, rule, kind, message }`. */
export function formatJson({ findings }: CheckResult): string {
  const rows = findings.map((finding) => {
    const { file, line, column } = finding.at;
    return {
      file,
      line,
      column,
      rule: finding.rule,
      kind: finding.kind,
      message: messageOf(finding),
    };
  });
  return `${JSON.stringify(rows, undefined, 2)}\n`;
}

/** Findings as GitHub Actions annotations, one to a line. */
export function formatGithub({ findings }: CheckResult): string {
  return findings.map(annotation).join("");
}

function annotation(finding: Finding): string {
  const { line, column } = finding.at;
  const file = finding.at.file.replace(/[%\r\n:,]/g, encodeURIComponent);
  const message = messageOf(finding).replace(/[%\r\n]/g, encodeURIComponent);
  return `::error file=${file},line=${line},col=${column},title=${finding.rule}::${message}\n`;
}
