import { relative, sep } from "node:path";
import type { ts } from "./compiler.js";
import { KINDS, type Kind, type RuleName } from "./kinds.js";

/** A part of one line of code. Lines and columns count from 1, in UTF-16 code units. */
export interface Span {
  /** Relative to the working folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly lineText: string;
}

/** One likely bug, as a rule reports it. */
export interface Report<Location = ts.Node> {
  readonly kind: Kind;
  readonly at: Location;
  /** What is wrong, as a sentence. */
  readonly problem: string;
  /** A second place that explains it, such as the first use. */
  readonly related?: { readonly at: Location; readonly label: string } | undefined;
  /** What to do, as a sentence. */
  readonly fix: string;
  readonly suggestions?: readonly Suggestion[];
}

/** New code for a node. */
export type Edit = { readonly node: ts.Node; readonly text: string };

/** A fix that an editor can offer. All its edits are in the finding's file. */
export interface Suggestion {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** A report with lines and columns in place of its nodes, so that it keeps no program alive. */
export type Finding = Omit<Report<Span>, "suggestions"> & { readonly rule: RuleName };

/** The result of a run, with findings in the order of their files and positions. */
export interface CheckResult {
  readonly findings: readonly Finding[];
  readonly fileCount: number;
}

/** Makes a finding of a report. */
export function locate({ kind, at, problem, related, fix }: Report, cwd: string): Finding {
  const located = related && { ...related, at: spanOf(related.at, cwd) };
  return { rule: KINDS[kind].rule, kind, at: spanOf(at, cwd), problem, related: located, fix };
}

/** A finding as one line of text. */
export function messageOf({ kind, problem, related, fix }: Finding): string {
  const see = related ? ` See ${positionOf(related.at)} (${related.label}).` : "";
  return `${problem}${see} Fix: ${fix} [${kind}]`;
}

/** Where a span starts, in the form that terminals and editors link. */
export function positionOf({ file, line, column }: Span): string {
  return `${file}:${line}:${column}`;
}

/** A path as messages give it: from the working folder, with forward slashes. */
export function displayPath(path: string, cwd: string): string {
  return relative(cwd, path).replaceAll(sep, "/");
}

function spanOf(node: ts.Node, cwd: string): Span {
  const file = node.getSourceFile();
  const start = node.getStart();
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const lineEnd = file.getLineEndOfPosition(start);
  return {
    file: displayPath(file.fileName, cwd),
    line: line + 1,
    column: character + 1,
    length: Math.min(node.end, lineEnd) - start,
    lineText: file.text.slice(start - character, lineEnd),
  };
}
