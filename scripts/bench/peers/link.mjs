// Lets the files of scripts/bench/ import the peers. The package.json cannot be in that folder
// itself: Node would then no longer resolve "collections-abc" to this repository.
import { rmSync, symlinkSync } from "node:fs";

const link = new URL("../node_modules", import.meta.url);
rmSync(link, { force: true });
symlinkSync("peers/node_modules", link, "junction");
