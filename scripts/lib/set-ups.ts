// The tarball in other people's toolchains, each with as little configuration as it allows.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install } from "./tarball.js";
import { entryPoints, run, tsc } from "./workspace.js";

/** A module that annotates, extends and checks, and what it exports as `results`. */
const THREE_USES = readFileSync(new URL("three-uses.ts.txt", import.meta.url), "utf8");
const RESULTS = '[2,false,["1"]]';

/** Fails unless `tarball` works under each compiler setting, test runner and host below. */
export function checkSetUps(folder: string, tarball: string): void {
  const bare = commonJsProject(join(folder, "bare"));
  const installing = spawnSync("npm", ["install", "--no-audit", "--no-fund", tarball], {
    cwd: bare,
    encoding: "utf8",
  });
  assert.equal(installing.status, 0, installing.stderr);
  assert.doesNotMatch(installing.stderr, /script/, "installing warns of no script");
  checkCompilers(bare);
  checkJest(commonJsProject(join(folder, "jest-29")), [tarball, "jest@29", "typescript@5.4"]);
  checkJest(commonJsProject(join(folder, "jest-30")), [tarball, "jest@30", "typescript@5.9"]);
  checkGraphQL(install(join(folder, "graphql"), [tarball, "graphql@16"]));
}

function commonJsProject(folder: string): string {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  const everyEntry = entryPoints.map(({ name }, n) => `export * as entry${n} from "${name}";\n`);
  writeFileSync(join(folder, "uses.ts"), THREE_USES + everyEntry.join(""));
  return folder;
}

function checkCompilers(cwd: string): void {
  const settings = {
    node10: { module: "commonjs", moduleResolution: "node10", target: "es2022" },
    node16: { module: "node16", target: "es2022" },
    "lib es2020": { module: "node16", target: "es2020", lib: ["es2020"] },
  };
  for (const compiler of ["typescript-5.4", "typescript-5.9"]) {
    for (const [label, options] of Object.entries(settings)) {
      const compilerOptions = { ...options, strict: true, declaration: true, outDir: "out" };
      writeFileSync(
        join(cwd, "tsconfig.json"),
        JSON.stringify({ compilerOptions, files: ["uses.ts"] }),
      );
      tsc(compiler, ["-p", cwd]);
      const program = 'JSON.stringify(require("./out/uses.js").results)';
      assert.equal(run(process.execPath, ["-p", program], { cwd }).trim(), RESULTS);
      console.log(`A CommonJS project compiles and runs under ${compiler}, ${label}`);
    }
  }
}

function checkJest(cwd: string, packages: string[]): void {
  run("npm", ["install", "--no-audit", "--no-fund", ...packages, "ts-jest@29"], { cwd });
  writeFileSync(
    join(cwd, "plain.test.js"),
    `${entryPoints.map(({ name }) => `require("${name}");\n`).join("")}
    const { Counter, namedtuple } = require("collections-abc");
    test("it loads, and a named tuple gets a diff", () => {
      expect(new Counter({ a: 2 }).total()).toBe(2);
      const Point = namedtuple()("Point", ["x", "y"]);
      expect(() => expect(new Point(1, 2)).toEqual(new Point(1, 3))).toThrow("Expected");
    });`,
  );
  writeFileSync(
    join(cwd, "typed.test.ts"),
    `import { expect, test } from "@jest/globals";
    import { results } from "./uses";
    test("the three uses", () => expect(results).toEqual(${RESULTS}));`,
  );
  writeFileSync(
    join(cwd, "tsconfig.json"),
    '{ "compilerOptions": { "target": "es2022", "module": "commonjs", "strict": true, "esModuleInterop": true, "skipLibCheck": true } }',
  );
  run("npx", ["jest", "plain"], { cwd });
  run("npx", ["jest", "--preset", "ts-jest", "typed"], { cwd });
  console.log(`${packages[1]} loads it with no configuration, and through ts-jest`);
}

function checkGraphQL(cwd: string): void {
  const program = `
    import { EventEmitter, on } from "node:events";
    import { setImmediate } from "node:timers/promises";
    import { filter, map } from "collections-abc/async";
    import { buildSchema, parse, subscribe } from "graphql";
    const bus = new EventEmitter();
    const even = () => map(filter(on(bus, "n"), ([n]) => n % 2 === 0), ([n]) => ({ even: n }));
    const subscription = await subscribe({
      schema: buildSchema("type Query { even: Int } type Subscription { even: Int }"),
      document: parse("subscription { even }"),
      rootValue: { even },
    });
    for (const n of [1, 2, 3]) bus.emit("n", n);
    const [first, waiting] = [await subscription.next(), subscription.next()];
    await setImmediate();
    await subscription.return();
    console.log(first.value.data.even, (await waiting).done, bus.listenerCount("n"));`;
  assert.equal(
    run(process.execPath, ["--input-type=module", "-e", program], { cwd }),
    "2 true 0\n",
  );
  console.log("A GraphQL subscription removes its listener when the client leaves");
}
