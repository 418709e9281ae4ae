// Checks the corpus, and counts for each kind the findings that labels.json calls real
// (model-labelled). It fails on a finding with no label, on a label with no finding, or if under
// 90% of the precise kinds' findings are real.
// Arguments name the packages to check; with none, all are checked.
import { check } from "../../src/checker/cli/check.js";
import { KINDS, type Kind, kindsOf } from "../../src/checker/kinds.js";
import { dependenciesOf, installCorpus } from "./corpus.js";
import labelsByPackage from "./labels.json" with { type: "json" };

type Labels = Record<string, { real: boolean; why: string }>;

const TARGET = 0.9;
const problems: string[] = [];
const labelled: { kind: Kind; tuned: boolean; real: boolean }[] = [];

const corpus = installCorpus();
const names = process.argv.slice(2);
const projects = [...corpus, ...dependenciesOf(corpus)].filter(
  ({ name }) => names.length === 0 || names.includes(name),
);
if (projects.length < names.length) throw new Error(`Not all in the corpus: ${names.join(", ")}`);

const rows = projects.map(({ name, version, tuned, folder }) => {
  const observer = { progress() {}, warn() {} };
  const { findings, fileCount } = check({ projects: [folder], paths: [] }, folder, observer);
  const labels = new Map(Object.entries((labelsByPackage as Record<string, Labels>)[name] ?? {}));
  let real = 0;
  for (const { at, rule, kind } of findings) {
    const key = `${at.file}:${at.line}:${at.column} ${rule}`;
    const label = labels.get(key);
    if (!labels.delete(key)) problems.push(`${name}: no label for ${key} (${kind})`);
    labelled.push({ kind, tuned, real: label?.real ?? false });
    if (label?.real) real++;
  }
  for (const key of labels.keys()) problems.push(`${name}: no longer found: ${key}`);
  return {
    package: `${name}@${version}`,
    tuned,
    files: fileCount,
    findings: findings.length,
    real,
  };
});
console.table(rows.filter(({ findings }) => findings > 0));

for (const tuned of [true, false]) {
  const group = rows.filter((row) => row.tuned === tuned);
  const files = group.reduce((sum, row) => sum + row.files, 0);
  const title = tuned ? "Tuned on" : "Not tuned on";
  const score = (kinds: Kind[]) => {
    const found = labelled.filter((each) => each.tuned === tuned && kinds.includes(each.kind));
    return { findings: found.length, real: found.filter(({ real }) => real).length };
  };
  const precise = score(kindsOf().filter((kind) => KINDS[kind].precise));
  const byKind = Object.fromEntries(kindsOf().map((kind) => [kind, score([kind])]));
  console.log(`${title}: ${group.length} packages, ${files} files`);
  console.table({ ...byKind, "precise kinds": precise, "all kinds": score(kindsOf()) });
  if (precise.real < TARGET * precise.findings) {
    problems.push(`${title}: the precise kinds are under the target.`);
  }
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
