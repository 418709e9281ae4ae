import { Node } from "ts-morph";
import { byTopic, type PublicName, publicNames } from "../../scripts/lib/public-names.js";
import { sourceProject } from "../../scripts/lib/source-project.js";

/** Every public name, read from the source. */
export const names = publicNames(sourceProject());

/** The same names, by topic. */
export const topics = byTopic(names);

/** The name of an entry point's folder in the reference: `itertools`, say, or `root`. */
export function moduleOf(entry: string): string {
  return entry.split("/")[1] ?? "root";
}

/** The path of a name's reference page, without an extension. TypeDoc has a folder for each kind. */
export function pageOf(publicName: PublicName): string {
  const { name, entry, declarations } = publicName;
  const [first = entry] = entriesOf(publicName);
  return `/reference/${moduleOf(first)}/${kindOf(declarations)}/${name}`;
}

/** Every entry point that exports the same declaration. It has one page, under the first. */
export function entriesOf({ declarations }: PublicName): string[] {
  return names
    .filter((other) => other.declarations[0] === declarations[0])
    .map(({ entry }) => entry);
}

function kindOf(declarations: readonly Node[]): string {
  if (declarations.some(Node.isClassDeclaration)) return "classes";
  if (declarations.some(Node.isFunctionDeclaration)) return "functions";
  if (declarations.some(Node.isInterfaceDeclaration)) return "interfaces";
  return declarations.some(Node.isTypeAliasDeclaration) ? "type-aliases" : "variables";
}
