// Fails when an import weighs more in a user's bundle than its budget.
import { bundleSizes } from "./lib/bundle-sizes.js";
import { conclude } from "./lib/workspace.js";

const sizes = bundleSizes();
console.table(sizes);
conclude(
  sizes
    .filter(({ bytes, budget }) => bytes > budget)
    .map(({ imported }) => `${imported} is over its budget`),
  "Every bundle is within its budget",
);
