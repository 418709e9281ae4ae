/** `page` with `text` between its `<!-- generated: name -->` and `<!-- end: name -->` lines. */
export function withGenerated(page: string, name: string, text: string): string {
  const opening = `<!-- generated: ${name} -->`;
  const start = page.indexOf(opening);
  const end = page.indexOf(`<!-- end: ${name} -->`);
  if (start < 0 || end < start) throw new Error(`The page has no place marked for "${name}"`);
  return `${page.slice(0, start)}${opening}\n${text}\n${page.slice(end)}`;
}
