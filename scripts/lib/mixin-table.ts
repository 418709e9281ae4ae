import { type ClassDeclaration, Node, Scope, type SourceFile } from "ts-morph";

/** The Markdown table of what each `Abstract…` class asks for and gives. */
export function mixinTable(entry: SourceFile): string {
  const mixins = [...entry.getExportedDeclarations()]
    .filter(([name]) => name.startsWith("Abstract"))
    .flatMap(([, declarations]) => declarations.filter(Node.isClassDeclaration));
  // A class follows the one that it extends.
  const family = (mixin: ClassDeclaration) => mixin.getNameOrThrow().replace(/Mutable|Async/, "");
  const rank = (mixin: ClassDeclaration) => {
    const name = mixin.getNameOrThrow();
    return `${/Iterator|Generator/.test(name)} ${family(mixin)} ${/Mutable|Async/.test(name)}`;
  };
  mixins.sort((a, b) => (rank(a) < rank(b) ? -1 : 1));

  const rows = mixins.map((mixin) => {
    const parent = mixin.getBaseClass();
    const extendsTwin =
      parent !== undefined && mixins.includes(parent) && family(parent) === family(mixin);
    const written = new Map<string, string>();
    const derived = new Map<string, string>();
    for (const type of extendsTwin ? [mixin] : lineage(mixin)) {
      for (const member of [...type.getProperties(), ...type.getMethods()]) {
        const name = member.getName();
        const hidden = member.getScope() === Scope.Protected ? "protected " : "";
        if (member.isAbstract()) {
          const parameters = Node.isMethodDeclaration(member)
            ? `(${member
                .getParameters()
                .map((parameter) => parameter.getName())
                .join(", ")})`
            : "";
          written.set(name, `${hidden}\`${name}${parameters}\``);
        } else {
          written.delete(name);
          if (!(hidden && name.startsWith("["))) derived.set(name, `${hidden}\`${name}\``);
        }
      }
    }
    const cell = (members: Map<string, string>) =>
      (extendsTwin ? "also " : "") + [...members.values()].join(", ");
    return `| \`${mixin.getName()}\` | ${cell(written)} | ${cell(derived)} |`;
  });
  return ["| Class | You write | You get |", "|---|---|---|", ...rows].join("\n");
}

function lineage(type: ClassDeclaration | undefined): ClassDeclaration[] {
  return type === undefined ? [] : [...lineage(type.getBaseClass()), type];
}
