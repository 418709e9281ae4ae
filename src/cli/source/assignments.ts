import { ts } from "ts-morph";
import type { Resolver } from "./resolver.js";
import { descendants, isAssignment, uncast } from "./syntax.js";

/** The variables and properties that the left side of an assignment writes to. */
export function assignedTargets(left: ts.Expression): ts.Expression[] {
  const node = uncast(left);
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(assignedTargets);
  if (ts.isSpreadElement(node)) return assignedTargets(node.expression);
  if (isAssignment(node)) return assignedTargets(node.left);
  if (!ts.isObjectLiteralExpression(node)) return [node];
  return node.properties.flatMap((property) => {
    if (ts.isPropertyAssignment(property)) return assignedTargets(property.initializer);
    return ts.isShorthandPropertyAssignment(property) ? [property.name] : [];
  });
}

/** A write to a variable or a property. Its value is unknown if it comes from a pattern. */
export interface Assignment {
  readonly target: ts.Expression;
  readonly value: ts.Expression | undefined;
}

/** Finds the assignments to a variable or a property in the file that declares it. */
export class Assignments {
  private readonly files = new Map<ts.SourceFile, Map<ts.Node, Assignment[]>>();

  constructor(private readonly resolver: Resolver) {}

  /** The assignments to what `declaration` declares, apart from its initializer. */
  to(declaration: ts.Node): readonly Assignment[] {
    const file = declaration.getSourceFile();
    const index = this.files.get(file) ?? this.index(file);
    this.files.set(file, index);
    return index.get(declaration) ?? [];
  }

  private index(file: ts.SourceFile): Map<ts.Node, Assignment[]> {
    const index = new Map<ts.Node, Assignment[]>();
    for (const { left, right } of descendants(file).filter(isAssignment)) {
      for (const target of assignedTargets(left)) {
        const declaration = this.resolver.symbolOf(target)?.valueDeclaration;
        if (!declaration) continue;
        const assignments = index.get(declaration) ?? [];
        assignments.push({ target, value: target === uncast(left) ? right : undefined });
        index.set(declaration, assignments);
      }
    }
    return index;
  }
}
