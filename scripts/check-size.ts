// Fails when an import outgrows its budget in a user's bundle, or one that is over it grows further.
import { bundleSizes } from "./lib/bundle-sizes.js";
import { conclude } from "./lib/workspace.js";

const sizes = bundleSizes();
for (const { imported, bytes, budget } of sizes) {
  console.log(
    `${imported}: ${bytes} bytes, budget ${budget} ${bytes <= budget ? "met" : "MISSED"}`,
  );
}
conclude(
  sizes
    .filter(({ bytes, limit }) => bytes > limit)
    .map(({ imported, limit }) => `${imported} is over ${limit} bytes`),
  "No bundle has grown past its limit",
);
