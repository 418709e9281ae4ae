// Checks the corpus, and counts the findings that labels.json calls real hazards (model-labelled).
// It fails on a finding with no label, a label with no finding, or under 90% real.
import { check } from "../../src/checker/cli/check.js";
import { installCorpus } from "./corpus.js";
import labelsByPackage from "./labels.json" with { type: "json" };

type Labels = Record<string, { real: boolean; why: string }>;

const TARGET = 0.9;
const problems: string[] = [];

const rows = installCorpus().map(({ name, version, tuned, folder }) => {
  const observer = { progress() {}, warn: console.error };
  const { findings, fileCount } = check({ projects: [folder], paths: [] }, folder, observer);
  const labels: Labels = (labelsByPackage as Record<string, Labels>)[name] ?? {};
  const keys = findings.map(({ at, rule }) => `${at.file}:${at.line}:${at.column} ${rule}`);

  for (const key of new Set([...keys, ...Object.keys(labels)])) {
    if (!labels[key]) problems.push(`${name}: no label for ${key}`);
    if (!keys.includes(key)) problems.push(`${name}: no longer found: ${key}`);
  }
  const real = keys.filter((key) => labels[key]?.real).length;
  return { package: `${name}@${version}`, tuned, files: fileCount, findings: keys.length, real };
});
console.table(rows);

for (const tuned of [true, false]) {
  const total = (column: "findings" | "real") =>
    rows.reduce((sum, row) => sum + (row.tuned === tuned ? row[column] : 0), 0);
  const summary = `${tuned ? "Tuned on" : "Held out"}: ${total("real")} of ${total("findings")} real`;
  console.log(summary);
  if (total("real") < TARGET * total("findings")) problems.push(`Under the target. ${summary}`);
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
