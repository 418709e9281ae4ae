// The generated tables of docs/moving-a-class.md.
import { bundle } from "./bundle-sizes.js";
import { movedClasses, sourceOf } from "./moved-classes.mjs";

const BASES = [
  ["MapBase", "ReadonlyMapBase"],
  ["SetBase", "ReadonlySetBase"],
  ["AbstractCollection"],
  ["AbstractMutableSequence", "AbstractSequence"],
  ["AbstractMutableSet", "AbstractSet"],
  ["AbstractMutableMapping", "AbstractMapping"],
  ["KeyedSet"],
  ["KeyedDict"],
];

/** What each base adds to a bundle. It measures the build. */
export function sizeTable(): string {
  const rows = BASES.map((names) => {
    const [base, readOnly = ["", ""]] = names.map((name) => [`\`${name}\``, kilobytes(name)]);
    return `| ${[base, readOnly].flat().join(" | ")} |`;
  });
  return ["| Base | Adds | Read-only form | Adds |", "|---|---|---|---|", ...rows].join("\n");
}

/** How long each example is, by hand and on its base. */
export function lineTable(): string {
  const lines = (name: string) => sourceOf(name).split("\n").length;
  const rows = movedClasses.map((name) => {
    const base = /extends (\w+)/.exec(sourceOf(name))?.[1];
    return `| \`${name}\` | \`${base}\` | ${lines(`${name}ByHand`)} | ${lines(name)} |`;
  });
  const head = "| Class | Base | Lines by hand | Lines on the base |";
  return [head, "|---|---|---|---|", ...rows].join("\n");
}

/** Rounded, so that a small change to the source seldom changes the page. */
function kilobytes(name: string): string {
  const size = bundle(name).bytes / 1000;
  return `${size.toFixed(size < 2 ? 1 : 0)} kB`;
}
