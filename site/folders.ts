import { join } from "node:path";
import { root } from "../scripts/lib/workspace.js";

/** The folder that VitePress runs in. */
export const siteFolder = join(root, "site");

/** The Markdown that VitePress reads: a copy of the manual, and the generated reference. */
export const pagesFolder = join(siteFolder, ".cache/pages");

/** The finished site. */
export const outputFolder = join(siteFolder, "dist");
