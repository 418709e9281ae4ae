import { relative, sep } from "node:path";
import type { Node, Project } from "ts-morph";
import { entryPoints, root } from "./workspace.js";

/** A name that users can import. */
export interface PublicName {
  readonly name: string;
  /** The module to import it from, such as `collections-abc/async`. */
  readonly entry: string;
  readonly declarations: readonly Node[];
}

/** A group of public names in the index and in the site's sidebar. */
export interface Topic {
  readonly title: string;
  /** The page of the manual that explains these names. */
  readonly page: string;
  readonly names: readonly PublicName[];
}

/** A name belongs to the first topic that matches its subpath or, in the root entry, its file. */
const TOPICS: readonly [title: string, page: string, matches: RegExp][] = [
  ["Types and guards", "protocols.md", /^src\/protocols\/(?!brands)/],
  ["Brands", "protocols.md#brands", /^src\/protocols\//],
  ["Operations", "protocols.md#operations", /\/(contains|equals|hash|len|reversed|search)\.ts$/],
  ["Base classes and views", "writing-a-collection.md", /^src\/(bases|mixins)\//],
  ["Containers", "containers.md", /^src\/containers\//],
  ["Order", "order.md", /^src\/operations\//],
  ["Flattening", "flatten.md", /^src\/flatten\//],
  ["Errors", "protocols.md#errors", /^src\/errors\//],
  ["itertools", "itertools.md", /^collections-abc\/itertools$/],
  ["async", "async.md", /^collections-abc\/async$/],
  ["testing", "testing.md", /^collections-abc\/testing$/],
];

/** The exports of every entry point, read from the source. */
export function publicNames(project: Project): PublicName[] {
  return entryPoints.flatMap(({ name: entry, source }) =>
    [...project.getSourceFileOrThrow(source).getExportedDeclarations()].map(
      ([name, declarations]) => ({ name, entry, declarations }),
    ),
  );
}

/** `names` by topic, in alphabetical order within each. */
export function byTopic(names: readonly PublicName[]): Topic[] {
  const topics = TOPICS.map(([title, page]) => ({ title, page, names: [] as PublicName[] }));
  for (const each of [...names].sort((a, b) => a.name.localeCompare(b.name, "en"))) {
    const place = each.entry.includes("/") ? each.entry : fileOf(each);
    const topic = topics[TOPICS.findIndex(([, , matches]) => matches.test(place))];
    if (topic === undefined) throw new Error(`${each.name}, in ${place}, belongs to no topic`);
    topic.names.push(each);
  }
  return topics;
}

/**
 * The entry point from which an example in the file at `path` imports each name. If several export
 * a name, it is the one that `path` mentions, or else the first.
 */
export function homesFor(path: string, names: readonly PublicName[]): Map<string, string> {
  const homes = new Map<string, string>();
  for (const { name, entry } of names) {
    if (path.includes(entry.replace(/.*\//, "")) || !homes.has(name)) homes.set(name, entry);
  }
  return homes;
}

function fileOf({ declarations: [first] }: PublicName): string {
  return relative(root, first?.getSourceFile().getFilePath() ?? root).replaceAll(sep, "/");
}
