// The tarball under bundlers that rewrite modern syntax. Each bundle must print what Node prints.
import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { install } from "./tarball.js";
import { run } from "./workspace.js";

/** React Native 0.81 is the series that these tests run, since it supports Node 20. */
const METRO = [
  "metro@0.83",
  "@react-native/babel-preset@0.81",
  "@react-native/metro-babel-transformer@0.81",
  "@babel/core@7",
  "@babel/runtime@7",
];

const ESBUILD_SETTINGS: Record<string, BuildOptions> = {
  "async functions rewritten, as in Angular": { supported: { "async-await": false } },
  "target es2017": { target: "es2017" },
};

/** Fails unless a tour of the package gives the same results after each bundler as it does in Node. */
export function checkBundlers(folder: string, tarball: string): void {
  const cwd = install(folder, [tarball, ...METRO]);
  copyFileSync(new URL("tour.mjs", import.meta.url), join(cwd, "tour.js"));
  const output = (file: string) => run(process.execPath, [file], { cwd });
  const expected = output("tour.js");
  assert.match(expected, /^finished$/m);

  for (const [label, settings] of Object.entries(ESBUILD_SETTINGS)) {
    const outfile = join(cwd, "esbuild.cjs");
    buildSync({ entryPoints: [join(cwd, "tour.js")], bundle: true, outfile, ...settings });
    assert.equal(output(outfile), expected, `esbuild with ${label}`);
    console.log(`It works after esbuild with ${label}`);
  }

  // Metro drops no unused module, so this fails on unsupported syntax anywhere in the library.
  writeFileSync(join(cwd, "metro.cjs"), METRO_BUILD);
  for (const profile of ["default", "hermes-stable"]) {
    run(process.execPath, ["metro.cjs", profile], { cwd });
    assert.equal(output("bundle.cjs"), expected, `Metro's ${profile} profile`);
    console.log(`It works after Metro with React Native's Babel preset, in the ${profile} profile`);
  }
}

const METRO_BUILD = `
  const Metro = require("metro");
  const config = Metro.mergeConfig(require("metro-config").getDefaultConfig.getDefaultValues(__dirname), {
    watchFolders: [__dirname],
    cacheStores: [],
    reporter: { update() {} },
    resolver: { useWatchman: false, unstable_conditionNames: ["react-native"] },
    transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
  });
  const options = { entry: "tour.js", platform: "ios", minify: false, unstable_transformProfile: process.argv[2] };
  Metro.runBuild(config, options).then(({ code }) => require("node:fs").writeFileSync("bundle.cjs", code));
`;
