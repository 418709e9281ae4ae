import { ts } from "../compiler.js";
import type { Analysis } from "../flow/analysis.js";
import {
  type Call,
  calleeName,
  descendants,
  isCall,
  isConstant,
  isRound,
  outermost,
  receiverOf,
  shortText,
  subjectFor,
  uncast,
} from "../source/syntax.js";
import { hasFreshItems, isFresh, isKeyByValue } from "./fresh-values.js";
import type { Report, Rule } from "./rule.js";
import { insertAbove, replace, type Suggestion } from "./suggestions.js";

/** What is searched: a built-in, or one of our containers, which take a `tuple` by its value. */
type Haystack = "array" | "set" | "map" | "ours";

const LOOKUPS = new Set("has get getItem delete includes indexOf lastIndexOf increment".split(" "));
const COUNTS_ITEMS = new Set(["update", "subtract"]);
const OURS = /^(Counter|(Default|Frozen|Ordered)(Dict|Set))$/;

/** Finds new arrays and objects that are looked up or counted as if they were keys by value. */
export class KeyByIdentity implements Rule {
  constructor(private readonly analysis: Analysis) {}

  *check(file: ts.SourceFile): Iterable<Report> {
    for (const call of descendants(file).filter(isCall)) {
      const [argument] = call.arguments ?? [];
      const report =
        argument && (this.checkLookup(call, argument) ?? this.checkRows(call, argument));
      if (report) yield report;
    }
  }

  private checkLookup(call: Call, key: ts.Expression): Report | undefined {
    if (!LOOKUPS.has(calleeName(call))) return undefined;
    const made = this.unsharedValueOf(key) ?? key;
    const haystack = isFresh(made, this.analysis) && this.haystackOf(call);
    if (!haystack) return undefined;
    if (haystack === "ours" && isKeyByValue(this.analysis.resolver.typeOf(made))) return undefined;
    return {
      rule: "key-by-identity",
      at: key,
      problem: `${subjectFor(key)} is a new object, and \`${calleeName(call)}\` compares objects by identity, so it is never found.`,
      related: made === key ? undefined : { at: made, label: "made here" },
      fix: lookupAdvice(uncast(made), haystack),
      suggestions: [],
    };
  }

  private checkRows(call: Call, rows: ts.Expression): Report | undefined {
    const { resolver, shapes } = this.analysis;
    const isMade = ts.isNewExpression(call);
    const mayCompare = isMade || COUNTS_ITEMS.has(calleeName(call));
    if (!mayCompare || !hasFreshItems(rows, this.analysis)) return undefined;

    const container = isMade ? call : receiverOf(call);
    const type = container && resolver.typeOf(container);
    const item = shapes.elementOf(resolver.typeOf(rows));
    if (!type || !item) return undefined;
    const name = this.ourNameFor(type);
    if (name && isKeyByValue(item)) return undefined;
    const counts = name === "Counter";
    const isSet = /Set$/.test(name ?? "") || this.builtInKindOf(type.getSymbol()) === "set";
    if (!counts && !(isMade && isSet && onlyDropsRepeats(call))) return undefined;

    const isRow = item.getNumberIndexType() !== undefined;
    const keys = isRow ? `\`tuples(${shortText(rows, "…")})\`` : "a `tuple` of each one's fields";
    return {
      rule: "key-by-identity",
      at: rows,
      problem: `Each of these items is a new object, so equal ones are ${counts ? "counted apart" : "all kept"}.`,
      related: undefined,
      fix: name ? `pass ${keys}, to compare by value.` : `put ${keys} in an \`OrderedSet\`.`,
      suggestions: name && isRow ? this.suggestTuples(rows) : [],
    };
  }

  /** The value of a constant that cannot have been stored anywhere by the time that `key` is used. */
  private unsharedValueOf(key: ts.Expression): ts.Expression | undefined {
    const { resolver, references } = this.analysis;
    const declaration = ts.isIdentifier(key) && resolver.symbolOf(key)?.valueDeclaration;
    if (!declaration || !isConstant(declaration) || !declaration.initializer) return undefined;
    const round = ts.findAncestor(declaration, isRound);
    if (!round || ts.findAncestor(key, isRound) !== round) return undefined;
    if (!isFresh(declaration.initializer, this.analysis)) return undefined;

    const scope = ts.findAncestor(key, ts.isFunctionLike);
    const comesAfter = (use: ts.Node) =>
      use.pos >= key.pos &&
      ts.findAncestor(use, ts.isFunctionDeclaration) ===
        ts.findAncestor(key, ts.isFunctionDeclaration);
    const leaves = (use: ts.Node) => {
      const exit = ts.findAncestor(use, ts.isReturnStatement);
      return exit && exit.end <= key.pos && ts.findAncestor(exit, ts.isFunctionLike) === scope;
    };
    const isUnshared = references
      .to(declaration)
      .every((use) => comesAfter(use) || leaves(use) || isOnlyLookedAt(use));
    return isUnshared ? declaration.initializer : undefined;
  }

  private haystackOf(call: Call): Haystack | undefined {
    const { resolver, shapes } = this.analysis;
    const receiver = receiverOf(call);
    if (!receiver) return undefined;
    if (shapes.cases(resolver.typeOf(receiver)).some((type) => this.ourNameFor(type)))
      return "ours";
    // By the method's own home, since a subclass that overrides it may compare in its own way.
    const home = resolver.symbolOf(call.expression)?.valueDeclaration?.parent;
    const isInterface = home && ts.isInterfaceDeclaration(home);
    return isInterface ? this.builtInKindOf(resolver.symbolOf(home.name)) : undefined;
  }

  private builtInKindOf(symbol: ts.Symbol | undefined): Haystack | undefined {
    if (!symbol || !this.analysis.resolver.isBuiltIn(symbol.declarations?.[0])) return undefined;
    const kinds: Record<string, Haystack> = { Array: "array", Set: "set", Map: "map" };
    return kinds[symbol.name.replace(/^(Readonly|Weak)/, "")];
  }

  private ourNameFor(type: ts.Type): string | undefined {
    const name = type.getSymbol()?.name ?? "";
    return OURS.test(name) && this.analysis.shapes.brandOf(type) ? name : undefined;
  }

  private suggestTuples(rows: ts.Expression): Suggestion[] {
    const file = rows.getSourceFile();
    const firstImport = file.statements.find(ts.isImportDeclaration);
    const names = this.analysis.references.spelt("tuples", [file]);
    const isImported = names.some(({ parent }) => ts.isImportSpecifier(parent));
    if (!firstImport || (names.length > 0 && !isImported)) return [];
    const edits = [replace(rows, `tuples(${rows.getText()})`)];
    if (!isImported) {
      edits.push(insertAbove(firstImport, 'import { tuples } from "collections-abc/itertools";'));
    }
    return [{ title: "Make each row a tuple.", edits }];
  }
}

/** Whether a use gives nobody the chance to keep the value: it reads a field, or looks it up. */
function isOnlyLookedAt(use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isPropertyAccessExpression(parent))
    return !isCall(parent.parent) || parent.parent.expression !== parent;
  return isCall(parent) && /^(has|get|includes|indexOf)$/.test(calleeName(parent));
}

/** Whether a new set is at once copied or counted, so that it can have no other purpose. */
function onlyDropsRepeats(set: ts.Expression): boolean {
  const { parent } = outermost(set);
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === "size";
  return ts.isSpreadElement(parent) || (isCall(parent) && calleeName(parent) === "from");
}

function lookupAdvice(key: ts.Expression, haystack: Haystack): string {
  const parts = ts.isArrayLiteralExpression(key) ? shortText(key, "[…]").slice(1, -1) : "…";
  const tuple = `\`tuple(${parts})\``;
  if (haystack === "ours") return `store and look up ${tuple}, which is a key by value.`;
  const other =
    haystack === "array" ? "compare the parts with `some` or `findIndex`" : "make the key a string";
  const container = haystack === "map" ? "OrderedDict" : "OrderedSet";
  return `store and look up ${tuple} in an \`${container}\`, or ${other}.`;
}
