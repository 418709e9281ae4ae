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
export function pageOf({ name, entry, declarations }: PublicName): string {
  // A declaration that two entry points export has one page, under the first.
  const home = names.find((other) => other.declarations[0] === declarations[0])?.entry ?? entry;
  return `/reference/${moduleOf(home)}/${kindOf(declarations)}/${name}`;
}

function kindOf(declarations: readonly Node[]): string {
  if (declarations.some(Node.isClassDeclaration)) return "classes";
  if (declarations.some(Node.isFunctionDeclaration)) return "functions";
  if (declarations.some(Node.isInterfaceDeclaration)) return "interfaces";
  return declarations.some(Node.isTypeAliasDeclaration) ? "type-aliases" : "variables";
}
