import { ts } from "../compiler.js";
import type { Report, Suggestion } from "../finding.js";
import type { Analysis } from "../flow/analysis.js";
import { receivingParameter } from "../flow/calls.js";
import type { Kind } from "../kinds.js";
import { memoize } from "../memoize.js";
import {
  alternatives,
  type Call,
  calleeName,
  descendants,
  isAssignment,
  isCall,
  isCast,
  isImplementation,
  outermost,
  shortText,
  uncast,
} from "../source/syntax.js";
import { protocolAdvice } from "./protocol.js";
import { asList, isNarrowedOutside, stringsUsedAsLists, wrapIfString } from "./string-as-list.js";
import { type Leak, StringLeaks } from "./string-leaks.js";
import { replace } from "./suggestions.js";
import { isWord, mayWantCharacters, returnsCharacters } from "./words.js";

/** Finds strings that flow to where an iterable or an array-like is expected. */
export class StringAsIterable {
  private readonly leaks: StringLeaks;
  private readonly adviceFor = memoize((parameter: ts.ParameterDeclaration) =>
    protocolAdvice(parameter, { rejectStrings: true }, this.analysis),
  );

  constructor(private readonly analysis: Analysis) {
    this.leaks = new StringLeaks(analysis);
  }

  *check(file: ts.SourceFile): Iterable<Report> {
    for (const node of descendants(file)) {
      yield* stringsUsedAsLists(node, this.analysis);
      if (isCall(node)) yield* this.checkCall(node);
      else for (const value of valuesReceivedBy(node)) yield* this.checkValue(value, node);
    }
  }

  private *checkValue(expression: ts.Expression, receiver: ts.Node): Iterable<Report> {
    const { checker } = this.analysis.resolver;
    const values = alternatives(expression).filter((value) => this.mayHoldString(value));
    const target = values.length > 0 && checker.getContextualType(expression);
    if (!target || !this.leaks.mayReceive(target)) return;
    for (const value of values) {
      const leak = this.leakOf(value, target);
      if (leak?.isCertain && leak.path.length === 0 && returnsCharacters(receiver)) continue;
      if (leak) yield this.describe(value, leak, ts.isParameter(receiver) ? receiver : undefined);
    }
  }

  private *checkCall(call: Call): Iterable<Report> {
    const { resolver } = this.analysis;
    for (const [index, argument] of (call.arguments ?? []).entries()) {
      for (const value of alternatives(argument)) {
        const finding = this.checkCallback(value);
        if (finding) yield finding;

        const target = this.mayHoldString(value) && this.targetOf(call, index, argument);
        const leak = target && this.leakOf(value, target);
        if (!leak) continue;
        const signature = resolver.signatureOf(call);
        if (resolver.isBuiltIn(signature?.declaration) && this.meansCharacters(value, call))
          continue;
        const parameter =
          receivingParameter(call, index, this.analysis) ??
          resolver.parameterOf(signature, index)?.declaration;
        yield this.describe(value, leak, leak.path.length === 0 ? parameter : undefined);
      }
    }
  }

  /** Whether a built-in is meant to get characters: `Array.from(text)`, or `new Set("aeiou")`. */
  private meansCharacters(value: ts.Expression, call: Call): boolean {
    if (["from", "fromAsync"].includes(calleeName(call))) return true;
    if (!ts.isStringLiteralLike(value) || isSetOfArguments(call)) return false;
    return !isWord(value.text, call, this.analysis);
  }

  /** A function that takes an iterable, passed where it will get a string: `names.map(grant)`. */
  private checkCallback(value: ts.Expression): Report | undefined {
    const { resolver, shapes } = this.analysis;
    if (!ts.isIdentifier(value) && !ts.isPropertyAccessExpression(value)) return undefined;
    const [signature, overload] = resolver.typeOf(value).getCallSignatures();
    const parameter = overload ? undefined : resolver.parameterOf(signature, 0);
    if (!parameter || !shapes.cases(parameter.type).some((t) => shapes.admitsCharacters(t))) {
      return undefined;
    }
    const expected = resolver.checker.getContextualType(value)?.getNonNullableType();
    const given = resolver.parameterOf(expected?.getCallSignatures()[0], 0);
    const leak = given && this.leaks.direct(given.type, parameter.type);
    const path = ["the argument given to"];
    return leak && this.describe(value, { ...leak, path }, parameter.declaration);
  }

  /** The type that receives an argument, unless no overload could take a string's characters. */
  private targetOf(call: Call, index: number, argument: ts.Expression): ts.Type | undefined {
    const { resolver, shapes } = this.analysis;
    // To pick an overload and infer its type arguments is the costly part, so it is put off.
    const signatures = resolver.signaturesOf(call);
    const candidates = signatures.map((s) => resolver.parameterOf(s, index)?.type);
    if (!call.typeArguments && !candidates.some((t) => t && this.leaks.mayReceive(t)))
      return undefined;

    const only = candidates.length === 1 ? candidates[0] : undefined;
    if (only && !signatures[0]?.typeParameters) return only;
    // `T extends Iterable<string>` is inferred as `string`, so the bound is what tells.
    const bound = only?.isTypeParameter() && only.getConstraint();
    if (bound && shapes.cases(bound).some((t) => shapes.admitsCharacters(t))) return bound;
    return resolver.checker.getContextualType(argument);
  }

  /** A quick test, which spares most expressions the search for the type that receives them. */
  private mayHoldString(value: ts.Expression): boolean {
    const node = uncast(value);
    if (node === value && (ts.isIdentifier(node) || ts.isLiteralExpression(node))) {
      return this.leaks.maySupply(this.analysis.resolver.typeOf(node));
    }
    // The parts of a literal are checked in their turn.
    const isLiteral =
      ts.isArrayLiteralExpression(node) ||
      ts.isObjectLiteralExpression(node) ||
      ts.isJsxExpression(node);
    return !isLiteral && !isImplementation(node) && !ts.isSpreadElement(node);
  }

  private leakOf(value: ts.Expression, target: ts.Type): Leak | undefined {
    const { resolver, shapes } = this.analysis;
    const type = resolver.typeOf(value);
    const leak = this.leaks.find(type, target);
    if (leak && !leak.isCertain && isNarrowedOutside(value, this.analysis)) return undefined;
    if (leak || !isCast(value)) return leak;
    // `as Iterable<string>` can rule out one case of a union, but cannot turn a string into a list.
    const hidden = this.leaks.direct(resolver.typeOf(uncast(value)), target);
    return hidden?.isCertain && shapes.admitsCharacters(type) ? hidden : undefined;
  }

  private describe(
    value: ts.Expression,
    leak: Leak,
    declaration: ts.ParameterDeclaration | undefined,
  ): Report {
    const { resolver } = this.analysis;
    const { path, target, isCertain } = leak;
    const code = shortText(value, "…");
    const subject = [...path, code === "…" ? "this value" : `\`${code}\``].join(" ");
    const expected = resolver.checker.typeToString(target);
    const problem = `${subject} ${isCertain ? "is" : "may be"} a string, which \`${expected}\` takes one character at a time.`;

    let wrap = `write \`[${code}]\` for one value, or \`[...${code}]\` for its characters.`;
    if (path.length > 0) wrap = "put each such string in an array of its own.";
    else if (!isCertain)
      wrap = `put a single string in an array, with \`${asList(value)}\` or \`alwaysIterable(${code})\`.`;

    const parameter = declaration?.getSourceFile().isDeclarationFile ? undefined : declaration;
    const firstUse = parameter && this.analysis.followParameter(parameter)?.first?.node;
    return {
      kind: kindOf(value, leak),
      at: value,
      problem: problem.charAt(0).toUpperCase() + problem.slice(1),
      related: firstUse
        ? { at: firstUse, label: "first use" }
        : parameter && { at: parameter.name, label: "received here" },
      fix: parameter
        ? `${wrap} To reject strings, use an array type, or ${this.adviceFor(parameter)}.`
        : wrap,
      suggestions: suggestionsFor(value, leak),
    };
  }
}

/** The expressions that `node` puts into a variable, a property, an element or a result. */
function valuesReceivedBy(node: ts.Node): readonly ts.Expression[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  const value = valueReceivedBy(node);
  return value ? [value] : [];
}

function valueReceivedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isReturnStatement(node) || ts.isJsxExpression(node)) return node.expression;
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isJsxAttribute(node)) return node.initializer;
  if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) return node.body;
  // `yield*` and array patterns take a string apart on purpose.
  if (ts.isYieldExpression(node) && !node.asteriskToken) return node.expression;
  if (isAssignment(node) && !ts.isArrayLiteralExpression(node.left)) return node.right;
  const initializes = ts.hasOnlyExpressionInitializer(node) && !ts.isArrayBindingPattern(node.name);
  return initializes ? node.initializer : undefined;
}

function kindOf(value: ts.Expression, { path, isCertain }: Leak): Kind {
  if (!isCertain) return "maybe-string";
  const set = outermost(value).parent;
  const isSet = path.length === 0 && ts.isNewExpression(set) && calleeName(set) === "Set";
  return isSet && !mayWantCharacters(value, set) ? "string-to-set" : "sure-string";
}

function suggestionsFor(value: ts.Expression, { path, isCertain }: Leak): Suggestion[] {
  if (path.length > 0) return [];
  if (!isCertain) return wrapIfString(value);
  const { parent } = value;
  if (isSetOfArguments(parent)) {
    const items = parent.arguments?.map((argument) => argument.getText()).join(", ");
    const head = parent.getText().slice(0, value.pos - parent.getStart());
    const edits = [{ node: parent, text: `${head}[${items}])` }];
    return [{ title: "Put the arguments in an array.", edits }];
  }
  return [
    { title: "Pass it as one value.", edits: [replace(value, `[${value.getText()}]`)] },
    { title: "Pass its characters.", edits: [replace(value, `[...${value.getText()}]`)] },
  ];
}

/** `new Set("red", "green")`, which does not compile, but which JavaScript runs. */
function isSetOfArguments(node: ts.Node): node is ts.NewExpression {
  return (
    ts.isNewExpression(node) && calleeName(node) === "Set" && (node.arguments?.length ?? 0) > 1
  );
}
