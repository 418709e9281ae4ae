import * as abc from "collections-abc";
import functions from "./functions.mjs";
import mappings from "./mappings.mjs";
import sequences from "./sequences.mjs";
import sets from "./sets.mjs";

export const groups = [functions, sequences, sets, mappings].flat();

/** What is called once as a program starts, and has no n. */
const NOT_SWEPT = ["register", "mixin", "namedtuple"];

const keyOf = (name) => (name === "[Symbol.iterator]" ? Symbol.iterator : name);

/** The names of a group's rows that apply to its subject. */
export function rowsOf({ entry, rows, subjects }, data) {
  const subject = subjects[0](data);
  const has = (name) =>
    [subject, subject.constructor].some((owner) => typeof owner[keyOf(name)] === "function");
  return Object.keys(rows).filter((name) => entry || has(name));
}

/** The public functions and methods in `listing`, the declarations of the build, that no row times. */
export function unswept(listing) {
  const byName = new Map(groups.map((group) => [group.name, group]));
  const missing = groups.flatMap(({ entry = {}, rows }) =>
    Object.keys(entry).filter(
      (name) =>
        /^[a-z]/.test(name) && typeof entry[name] === "function" && !Object.hasOwn(rows, name),
    ),
  );
  for (const [, name, heading, body] of listing.matchAll(
    /^export declare (?:abstract )?class (\w+)([^{]*){\n(.*?)^}/gms,
  )) {
    const group = byName.get(name) ?? byName.get(name.replace("Abstract", "AbstractMutable"));
    if (!group) {
      if (
        /Collection|Sequence|Set|Mapping/.test(heading) &&
        !/^AbstractCollection$|Base$/.test(name) &&
        name in abc
      )
        missing.push(name);
      continue;
    }
    for (const [, method] of body.matchAll(/^ {4}(?:static )?(\w+)[<(]/gm)) {
      if (method !== "constructor" && !Object.hasOwn(group.rows, method))
        missing.push(`${name}.${method}`);
    }
  }
  return missing.filter((name) => !NOT_SWEPT.includes(name));
}
