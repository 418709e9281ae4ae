import { ts } from "../compiler.js";
import type { Report } from "../finding.js";
import type { Analysis } from "../flow/analysis.js";
import { argumentRead, receiverRead } from "../flow/calls.js";
import { runsOnce } from "../flow/conditions.js";
import type { Scope } from "../flow/knowledge.js";
import { mayRerun, scopeOf } from "../flow/reruns.js";
import { memoizedBy, type Store, storesBy } from "../flow/stores.js";
import { nameOf } from "../source/references.js";
import {
  alternatives,
  calleeName,
  isAssignment,
  isCall,
  iteratedBy,
  methodCallOn,
  operatorOf,
  outermost,
  shortText,
  subjectFor,
  uncast,
} from "../source/syntax.js";
import { keepAdvice, suggestCopy } from "./one-shot-fixes.js";

/**
 * Finds values that are certainly one-shot, and are stored for code that can run again. No single
 * function reads such a value twice: the bug shows when the function is called twice.
 */
export class KeptOneShots {
  constructor(private readonly analysis: Analysis) {}

  /** The findings for what `node` stores. Holders in `known` have been reported already. */
  *check(node: ts.Node, known: ReadonlySet<ts.Node | undefined>): Iterable<Report> {
    for (const store of storesBy(node, this.analysis)) {
      const value = alternatives(store.value).find((choice) => this.isMadeOneShot(choice));
      const holder = value && store.holder();
      const read = holder && !known.has(holder) && this.rereadOf(store, value, holder);
      if (read) yield this.report(value, holder, read, store.isDirect);
    }
    if (!ts.isCallExpression(node)) return;
    for (const value of memoizedBy(node, this.analysis)) {
      const read = this.isMadeOneShot(value) && this.namesFor(node).find((use) => this.isRead(use));
      if (read) yield this.report(value, node.parent, read);
    }
  }

  /** A parameter does not count: code that asks for an iterator knows that it is one-shot. */
  private isMadeOneShot(expression: ts.Expression, mayBeName = true): boolean {
    const { resolver, shapes, assignments } = this.analysis;
    const node = uncast(expression);
    if (ts.isCallExpression(node)) {
      if (!resolver.mayReturn(node, shapes.mayBeOneShot)) return false;
      const isGenerator = resolver.implementationOf(node.expression)?.asteriskToken !== undefined;
      return isGenerator || shapes.isSurelyOneShot(resolver.typeOf(node));
    }
    const variable =
      mayBeName && ts.isIdentifier(node) && resolver.symbolOf(node)?.valueDeclaration;
    if (!variable || !ts.isVariableDeclaration(variable)) return false;
    if (!shapes.mayBeOneShot(resolver.checker.getTypeAtLocation(variable))) return false;
    const last = assignments
      .to(variable)
      .filter(({ target }) => target.pos < node.pos)
      .at(-1);
    const value = last ? last.value : variable.initializer;
    return value !== undefined && this.isMadeOneShot(value, false);
  }

  /** A read of the stored value that may run again, with no new value stored in between. */
  private rereadOf(store: Store, value: ts.Expression, holder: ts.Node): ts.Expression | undefined {
    const { references, resolver, shapes } = this.analysis;
    // A stream in a field or a closure is usually read by a method that is called once.
    const isGlobal = ts.isVariableDeclaration(holder) && scopeOf(holder) === holder.getSourceFile();
    const isStream = shapes.streamKindIn(resolver.typeOf(value)) !== undefined;
    if (isStream && !(isGlobal && store.isDirect)) return undefined;

    const uses = references.to(holder);
    if (isPipelineStep(value, uses)) return undefined;
    const fetched = uses.flatMap((use) => store.fetch(use)).filter((use) => !isWritten(use));
    const names = fetched.flatMap((use) => this.namesFor(use));
    if (names.some(isSteppedThrough)) return undefined;

    const storer = scopeOf(value);
    const renewers = new Set(uses.filter(isRenewed).map(scopeOf));
    // A cache looks before it stores, so its next run finds the value of the last.
    const isCache = uses.some(
      (use) => scopeOf(use) === storer && use.pos < value.pos && isLookedInto(use),
    );
    const origins = isCache ? [scopeOf(holder)] : [scopeOf(holder), storer];
    return names.find((use) => {
      const scope = scopeOf(use);
      const isInCache = isCache && scope === storer;
      if (renewers.has(scope) && !isInCache) return false;
      if (!this.isRead(use) && !(isInCache && isReturned(use))) return false;
      const reruns = (since: Scope | undefined) => mayRerun(use, since, this.analysis);
      return !runsOnce(use, holder, this.analysis) && origins.every(reruns);
    });
  }

  /** An expression, and the uses of the variable that it initializes. */
  private namesFor(use: ts.Expression): ts.Expression[] {
    const { parent } = outermost(use);
    const isNamed = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name);
    return isNamed ? [use, ...this.analysis.references.to(parent)] : [use];
  }

  private isRead(use: ts.Expression): boolean {
    const value = outermost(use);
    const { parent } = value;
    if (iteratedBy(parent) === value) return true;
    if (isCall(parent)) {
      const index = parent.arguments?.indexOf(value) ?? -1;
      const passed = { path: [], value, type: this.analysis.resolver.typeOf(use) };
      return index >= 0 && argumentRead(parent, index, passed, this.analysis) !== undefined;
    }
    const call = parent.parent;
    return ts.isCallExpression(call) && receiverRead(call, this.analysis)?.value === value;
  }

  private report(value: ts.Expression, holder: ts.Node, read: ts.Node, isDirect = true): Report {
    const name = nameOf(holder)?.text ?? "…";
    return {
      kind: "kept-iterator",
      at: value,
      problem: `${subjectFor(value)} is one-shot, but is kept in \`${name}\` for code that can run again: the first read uses it up.`,
      related: { at: read, label: "read each time" },
      fix: keepAdvice(shortText(value, "…"), this.analysis.resolver.typeOf(value), this.analysis),
      suggestions: isDirect ? suggestCopy(value, holder, this.analysis) : [],
    };
  }
}

/** An iterator that is advanced with `next()` is stored on purpose, so that it can be resumed. */
function isSteppedThrough(use: ts.Expression): boolean {
  const { parent } = use;
  return !!methodCallOn(use, "next") || (isCall(parent) && calleeName(parent) === "borrow");
}

/** `this.data = map(this.data, f); return this;` is a step of a pipeline, which is read once. */
function isPipelineStep(value: ts.Expression, uses: readonly ts.Expression[]): boolean {
  const last = ts.findAncestor(value, ts.isMethodDeclaration)?.body?.statements.at(-1);
  const result = last && ts.isReturnStatement(last) && last.expression;
  if (!result || uncast(result).kind !== ts.SyntaxKind.ThisKeyword) return false;
  return uses.some((use) => ts.findAncestor(use, (node) => node === value));
}

function isWritten(use: ts.Expression): boolean {
  const { parent } = use;
  return isAssignment(parent) && parent.left === use && operatorOf(parent) === "=";
}

function isRenewed(use: ts.Expression): boolean {
  const { parent } = use;
  if (isWritten(use) || (ts.isElementAccessExpression(parent) && isWritten(parent))) return true;
  return ["set", "push", "delete", "clear", "pop", "shift"].some((name) => methodCallOn(use, name));
}

/** Whether a use asks what the holder has: it is tested, searched, or the left side of `??=`. */
function isLookedInto(use: ts.Expression): boolean {
  if (isRenewed(use) || methodCallOn(use, "return")) return false;
  const { parent } = use;
  if (methodCallOn(use, "get") || ts.isElementAccessExpression(parent) || isAssignment(parent))
    return true;
  const test = ts.findAncestor(use, ts.isIfStatement)?.expression;
  return (!!test && use.end <= test.end) || outermost(use) !== use;
}

function isReturned(use: ts.Expression): boolean {
  const { parent } = outermost(use);
  if (isAssignment(parent) && parent.left === use) return isReturned(parent);
  return ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
}
