import { byTopic, type PublicName } from "./public-names.js";

/** The Markdown list of every public name, by topic. */
export function apiIndex(all: readonly PublicName[]): string {
  const sections = byTopic(all).map(({ title, page, names }) =>
    [
      `## ${title}`,
      `Import from \`"${names[0]?.entry}"\`. See [the guide](${page}).`,
      names.map(({ name }) => `\`${name}\``).join(",\n"),
    ].join("\n\n"),
  );
  return `\n${sections.join("\n\n")}\n`;
}
