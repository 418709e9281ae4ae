import { ts } from "../compiler.js";
import type { Report, Suggestion } from "../finding.js";
import type { Analysis } from "../flow/analysis.js";
import {
  type Call,
  calleeName,
  descendants,
  isCall,
  isConstant,
  isLoopOrFunction,
  onlyDropsRepeats,
  receiverOf,
  shortText,
  subjectFor,
  uncast,
} from "../source/syntax.js";
import { hasFreshItems, isFresh, isKeyByValue } from "./fresh-values.js";
import { insertAbove, replace } from "./suggestions.js";

/** What is searched: a built-in, or one of our containers, which take a `tuple` by its value. */
type Container = "array" | "set" | "map" | "ours";

const LOOKUPS = new Set("has get getItem delete includes indexOf lastIndexOf increment".split(" "));
const COUNTS_ITEMS = new Set(["update", "subtract"]);
// Not the keyed or sorted containers, which find a new object by its content.
const OURS = /^(Counter|(Default|Frozen|Ordered|Priority)(Dict|Set))$/;

/** Finds new arrays and objects that are looked up or counted as if they were keys by value. */
export class KeyByIdentity {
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
    const container = isFresh(made, this.analysis) && this.containerOf(call);
    if (!container) return undefined;
    if (container === "ours" && isKeyByValue(this.analysis.resolver.typeOf(made))) return undefined;
    return {
      kind: "new-key",
      at: key,
      problem: `${subjectFor(key)} is a new object, and \`${calleeName(call)}\` compares objects by identity, so it is never found.`,
      related: made === key ? undefined : { at: made, label: "made here" },
      fix: lookupAdvice(uncast(made), container),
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
      kind: "new-rows",
      at: rows,
      problem: `Each of these items is a new object, so equal ones are ${counts ? "counted apart" : "all kept"}.`,
      fix: `${name ? `pass ${keys}` : `put ${keys} in an \`OrderedSet\``}, or make each item a string with \`JSON.stringify\`.`,
      suggestions: name && isRow ? this.suggestTuples(rows) : [],
    };
  }

  /** The value of a constant that cannot have been stored anywhere by the time that `key` is used. */
  private unsharedValueOf(key: ts.Expression): ts.Expression | undefined {
    const { resolver, references } = this.analysis;
    const declaration = ts.isIdentifier(key) && resolver.symbolOf(key)?.valueDeclaration;
    if (!declaration || !isConstant(declaration) || !declaration.initializer) return undefined;
    const loop = ts.findAncestor(declaration, isLoopOrFunction);
    if (!loop || ts.findAncestor(key, isLoopOrFunction) !== loop) return undefined;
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

  private containerOf(call: Call): Container | undefined {
    const { resolver, shapes } = this.analysis;
    const receiver = receiverOf(call);
    if (!receiver) return undefined;
    // A variable that is declared as a `Set` or a `Map` may hold a `KeyedSet` or a `KeyedDict`.
    const made = [receiver, ...this.valuesOf(receiver)];
    const types = made.flatMap((value) => shapes.cases(resolver.typeOf(value)));
    if (types.some((type) => shapes.brandOf(type))) {
      const isOurs = (type: ts.Type) => !shapes.brandOf(type) || this.ourNameFor(type);
      return types.every(isOurs) ? "ours" : undefined;
    }
    // Look at where the method is declared: a subclass that overrides it may compare differently.
    const home = resolver.symbolOf(call.expression)?.valueDeclaration?.parent;
    const isInterface = home && ts.isInterfaceDeclaration(home);
    return isInterface ? this.builtInKindOf(resolver.symbolOf(home.name)) : undefined;
  }

  /** The values that a variable or a field is given in its own file. */
  private valuesOf(name: ts.Expression): ts.Expression[] {
    const declaration = this.analysis.resolver.symbolOf(name)?.valueDeclaration;
    if (!declaration) return [];
    const first = ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer;
    const later = this.analysis.assignments.to(declaration).map(({ value }) => value);
    return [first, ...later].flatMap((value) => value || []);
  }

  private builtInKindOf(symbol: ts.Symbol | undefined): Container | undefined {
    if (!symbol || !this.analysis.resolver.isBuiltIn(symbol.declarations?.[0])) return undefined;
    const kinds: Record<string, Container> = { Array: "array", Set: "set", Map: "map" };
    return kinds[symbol.name.replace(/^(Readonly|Weak)/, "")];
  }

  private ourNameFor(type: ts.Type): string | undefined {
    const name = type.getSymbol()?.name ?? "";
    return OURS.test(name) && this.analysis.shapes.brandOf(type) ? name : undefined;
  }

  private suggestTuples(rows: ts.Expression): Suggestion[] {
    const file = rows.getSourceFile();
    const firstImport = file.statements.find(ts.isImportDeclaration);
    const names = this.analysis.references.named("tuples", [file]);
    const isImported = names.some(({ parent }) => ts.isImportSpecifier(parent));
    if (!firstImport || (names.length > 0 && !isImported)) return [];
    const edits = [replace(rows, `tuples(${rows.getText()})`)];
    if (!isImported) {
      edits.push(insertAbove(firstImport, 'import { tuples } from "collections-abc/itertools";'));
    }
    return [{ title: "Make each row a tuple.", edits }];
  }
}

/** Whether a use cannot store the value, because it only reads a field or looks the value up. */
function isOnlyLookedAt(use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isPropertyAccessExpression(parent))
    return !isCall(parent.parent) || parent.parent.expression !== parent;
  return isCall(parent) && /^(has|get|includes|indexOf)$/.test(calleeName(parent));
}

function lookupAdvice(key: ts.Expression, container: Container): string {
  const parts = ts.isArrayLiteralExpression(key) ? shortText(key, "[…]").slice(1, -1) : "…";
  const where = { ours: "", map: " in an `OrderedDict`", set: " in an `OrderedSet`" };
  if (container === "array") return "compare the parts, with `some` or `findIndex`.";
  return `make the key a string, or store and look up \`tuple(${parts})\`${where[container]}.`;
}
