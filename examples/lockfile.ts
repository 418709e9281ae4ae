// What makes an npm install large? Run `npm start`, or `npm start -- path/to/package-lock.json`.
// It shows the library's three uses: annotate (here), extend and check (dependency-graph.ts).
import { resolve } from "node:path";
import { Counter, DefaultDict, flatten, len, nLargest, type SizedIterable } from "collections-abc";
import { DependencyGraph } from "./dependency-graph.js";
import { readPackages } from "./read-packages.js";

type Row = { score: number; text: string };

const inOrder = (versions: Set<string>) =>
  [...versions].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));

/** Annotate: `rows` is counted and then read, so a generator or a string would not compile. */
function printTopFive(title: string, rows: SizedIterable<Row>): void {
  console.log(`\n${title}: ${len(rows)}`);
  for (const { score, text } of nLargest(rows, 5, { key: (row) => row.score })) {
    console.log(`${String(score).padStart(6)}  ${text}`);
  }
  if (len(rows) > 5) console.log("     …");
}

function report(path: string): void {
  const graph = new DependencyGraph(readPackages(path));
  const direct = graph.direct().map((folder) => ({ folder, brings: graph.reachableFrom(folder) }));

  // How many direct dependencies need each folder. `flatten` opens the Sets, but not the strings.
  const neededBy = new Counter(flatten(direct.map(({ brings }) => brings)));
  console.log(`Packages installed on ${process.platform} ${process.arch}: ${len(neededBy)}`);

  const versions = new DefaultDict<string, Set<string>>(() => new Set());
  for (const folder of neededBy.keys()) {
    const { name, version } = graph.packageIn(folder);
    versions.getItem(name).add(version);
  }
  printTopFive(
    "Packages in several versions",
    [...versions]
      .map(([name, all]) => ({ score: all.size, text: `${name} (${inOrder(all).join(", ")})` }))
      .filter(({ score }) => score > 1),
  );

  printTopFive(
    "Direct dependencies, by how many packages each brings in",
    direct.map(({ folder, brings }) => {
      const own = [...brings].filter((each) => neededBy.getItem(each) === 1);
      const name = folder.replace(/^node_modules\//, "");
      return { score: brings.size, text: `${name} (removing it saves ${own.length})` };
    }),
  );
}

try {
  // npm runs a script in the package's folder. INIT_CWD is the folder where npm was called.
  const [, , given] = process.argv;
  report(given === undefined ? "package-lock.json" : resolve(process.env.INIT_CWD ?? "", given));
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
