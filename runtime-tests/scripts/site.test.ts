// The site's checks pass on this repository. These tests show that they can fail.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { deadLinks } from "../../site/dead-links.js";
import { unlistedPages } from "../../site/sidebar.js";

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "site "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

test("links to a missing page or a missing anchor are found", () => {
  const working = ["/", "../index.html#größe", "#here", "chart.svg", "https://example.com/gone"];
  const dead = ["gone.html", "/#gone", "#größe"];
  const links = [...working, ...dead].map((href) => `<a class="link" href="${href}">`);
  const folder = folderOf({
    "index.html": '<h2 id="größe">',
    "docs/chart.svg": "",
    "docs/page.html": `<h2 id="here">${links.join("")}`,
  });
  expect(deadLinks(folder)).toEqual(
    dead.map((href) => `/docs/page.html has a dead link to ${href}`),
  );
});

test("a page that the sidebar does not list is found", () => {
  const folder = folderOf({ "protocols.md": "", "stray.md": "", "chart.svg": "" });
  expect(unlistedPages(folder)).toEqual([expect.stringContaining("docs/stray.md is not in")]);
});
