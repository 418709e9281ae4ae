import { Node, Scope, type SourceFile } from "ts-morph";
import type { PublicName } from "./public-names.js";

/** The doc comment of a declaration, which for a variable or an overloaded function is elsewhere. */
export function docCommentOf(declaration: Node): string | undefined {
  const owner = Node.isVariableDeclaration(declaration)
    ? declaration.getVariableStatementOrThrow()
    : (Node.isOverloadable(declaration) && declaration.getOverloads()[0]) || declaration;
  return Node.isJSDocable(owner) ? owner.getJsDocs().at(-1)?.getInnerText() : undefined;
}

/** Exports with no doc comment, and members of public classes with none or with no stated cost. */
export function docProblems(
  files: readonly SourceFile[],
  entries: readonly SourceFile[],
): string[] {
  const problems = new Set<string>();
  const report = (node: Node, problem: string) =>
    problems.add(`${node.getSourceFile().getFilePath()}:${node.getStartLineNumber()} ${problem}`);

  for (const file of files) {
    for (const [name, declarations] of file.getExportedDeclarations()) {
      const [first] = declarations;
      if (first && !declarations.some(docCommentOf)) report(first, `${name} has no doc comment`);
    }
  }

  const exported = entries.flatMap((entry) => [...entry.getExportedDeclarations().values()].flat());
  for (const declaration of exported.filter(Node.isClassDeclaration)) {
    for (
      let type = declaration as typeof declaration | undefined;
      type;
      type = type.getBaseClass()
    ) {
      for (const member of [...type.getMethods(), ...type.getGetAccessors()]) {
        if (member.getScope() !== Scope.Public) continue;
        const doc = docCommentOf(member);
        if (doc === undefined) report(member, `${member.getName()} has no doc comment`);
        else if (
          Node.isMethodDeclaration(member) &&
          !member.isAbstract() &&
          !doc.includes("@complexity")
        ) {
          report(member, `${member.getName()} states no @complexity`);
        }
      }
    }
  }
  return [...problems];
}

/** Public names whose own doc comment has no `@example`. An example on a member does not count. */
export function missingExamples(names: readonly PublicName[]): string[] {
  return names
    .filter(
      ({ declarations }) =>
        !declarations.some((node) => /^@example$/m.test(docCommentOf(node) ?? "")),
    )
    .map(({ name, entry }) => `${name}, of ${entry}, has no @example`);
}
