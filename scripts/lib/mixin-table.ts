import { type ClassDeclaration, Node, Scope, type SourceFile } from "ts-morph";

/** The bases in the table's order. In each family, a class extends the one before it. */
const FAMILIES = [
  ["ReadonlyMapBase", "MapBase"],
  ["ReadonlySetBase", "SetBase"],
  ["AbstractCollection"],
  ["AbstractMapping", "AbstractMutableMapping"],
  ["AbstractSequence", "AbstractMutableSequence"],
  ["AbstractSet", "AbstractMutableSet"],
  ["AbstractIterator"],
  ["AbstractGenerator"],
  ["AbstractAsyncIterator"],
  ["AbstractAsyncGenerator"],
];

/** The Markdown table of what each base class asks for and gives. */
export function mixinTable(entry: SourceFile): string {
  const bases = [...entry.getExportedDeclarations().values()]
    .flat()
    .filter(Node.isClassDeclaration)
    .filter((type) => type.isAbstract());
  const rank = (base: ClassDeclaration) => {
    const position = FAMILIES.flat().indexOf(base.getNameOrThrow());
    if (position < 0) throw new Error(`Add ${base.getName()} to FAMILIES in mixin-table.ts`);
    return position;
  };
  const rows = bases.sort((a, b) => rank(a) - rank(b)).map(row);
  return ["| Class | You write | You get |", "|---|---|---|", ...rows].join("\n");
}

function row(base: ClassDeclaration): string {
  const isFirst = FAMILIES.some(([first]) => first === base.getName());
  const written = new Map<string, string>();
  const derived = new Map<string, string>();
  for (const member of (isFirst ? withAncestors(base) : [base]).flatMap(membersOf)) {
    const name = member.getName();
    const isProtected = Node.isScoped(member) && member.getScope() === Scope.Protected;
    const prefix = isProtected ? "protected " : "";
    if (Node.isAbstractable(member) && member.isAbstract()) {
      const parameters = Node.isMethodDeclaration(member)
        ? `(${member
            .getParameters()
            .map((parameter) => parameter.getName())
            .join(", ")})`
        : "";
      written.set(name, `${prefix}\`${name}${parameters}\``);
    } else {
      written.delete(name);
      if (!(isProtected && name.startsWith("["))) derived.set(name, `${prefix}\`${name}\``);
    }
  }
  const cell = (members: Map<string, string>) =>
    members.size === 0 ? "the same" : (isFirst ? "" : "also ") + [...members.values()].join(", ");
  return `| \`${base.getName()}\` | ${cell(written)} | ${cell(derived)} |`;
}

/** The members of a class, and the methods that an interface of the same name adds to it. */
function membersOf(type: ClassDeclaration) {
  const merged = type.getSourceFile().getInterface(type.getNameOrThrow());
  return [...type.getProperties(), ...type.getMethods(), ...(merged?.getMethods() ?? [])];
}

function withAncestors(type: ClassDeclaration | undefined): ClassDeclaration[] {
  return type === undefined ? [] : [...withAncestors(type.getBaseClass()), type];
}
