import { ts } from "../compiler.js";
import { memoize } from "../memoize.js";
import { append } from "../multimap.js";
import type { Resolver } from "./resolver.js";
import { descendants, isPrivate } from "./syntax.js";

/** Finds where a variable, a function or a property is used. */
export class References {
  private readonly namesIn = memoize((file: ts.SourceFile) => {
    const names = new Map<string, ts.MemberName[]>();
    for (const name of descendants(file).filter(ts.isMemberName)) append(names, name.text, name);
    return names;
  });

  /** The expressions that stand for what `declaration` declares, in all the project's own code. */
  readonly to = memoize((declaration: ts.Node): readonly ts.Expression[] => {
    const name = nameOf(declaration);
    if (!name) return [];
    const names = this.isVisibleElsewhere(declaration)
      ? this.named(name.text)
      : this.named(name.text, [declaration.getSourceFile()]);
    return names.flatMap((other) => (other === name ? [] : this.usesAt(other, declaration)));
  });

  constructor(
    private readonly program: ts.Program,
    private readonly resolver: Resolver,
  ) {}

  /** Every name with this text, whatever it stands for. */
  named(text: string, files = this.ownFiles()): ts.MemberName[] {
    return files
      .filter((file) => file.text.includes(text))
      .flatMap((file) => this.namesIn(file).get(text) ?? []);
  }

  /** Whether other files can name it: it is an export, or a member that is not private. */
  isVisibleElsewhere(declaration: ts.Node): boolean {
    if (isPrivate(declaration)) return false;
    if (ts.isParameter(declaration)) {
      return ts.isParameterPropertyDeclaration(declaration, declaration.parent);
    }
    const isLocal =
      ts.isVariableDeclaration(declaration) ||
      ts.isBindingElement(declaration) ||
      ts.isFunctionDeclaration(declaration);
    if (!isLocal || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return true;
    return (
      !ts.findAncestor(declaration.parent, ts.isFunctionLike) &&
      this.named(nameOf(declaration)?.text ?? "", [declaration.getSourceFile()]).some(
        ({ parent }) => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent),
      )
    );
  }

  private usesAt(name: ts.MemberName, declaration: ts.Node): readonly ts.Expression[] {
    const { parent } = name;
    const isIt = (symbol: ts.Symbol | undefined) =>
      symbol?.declarations?.some((other) => other === declaration);

    // After `const { rows } = this`, a use of the variable is a use of the property.
    if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name) {
      const owner = this.resolver.checker.getTypeAtLocation(parent.parent);
      return isIt(owner.getProperty(name.text)) ? this.to(parent) : [];
    }
    if (ts.isImportSpecifier(parent) || ts.isTypeQueryNode(parent)) return [];
    const use = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
    return isIt(this.resolver.symbolOf(use)) ? [use] : [];
  }

  private ownFiles(): ts.SourceFile[] {
    return this.program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile)
      .filter((file) => !this.program.isSourceFileFromExternalLibrary(file));
  }
}

/** The name that a declaration gives, unless that is a pattern or is computed. */
export function nameOf(declaration: ts.Node): ts.MemberName | undefined {
  // It gives `undefined` for a node that declares nothing.
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
  return name && ts.isMemberName(name) ? name : undefined;
}
