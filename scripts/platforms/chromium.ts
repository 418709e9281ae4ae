import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { entryPoints } from "../lib/workspace.js";

const imports = Object.fromEntries(
  entryPoints.map(({ name }) => [
    name,
    `/node_modules/${name.replace(/^[^/]+/, "$&/dist")}/index.js`,
  ]),
);

const PAGE = `<!doctype html><body><pre></pre>
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module">
  const show = (text) => document.querySelector("pre").append(text + "\\n");
  console.log = show;
  await import("/smoke.mjs").catch((error) => show(error.stack));
</script>`;

/** Serves `folder` on loopback, runs its smoke.mjs unbundled in Chromium, and gives what it logged. */
export async function runInChromium(folder: string): Promise<string> {
  const server = createServer(async ({ url = "/" }, response) => {
    const body = url === "/" ? PAGE : await readFile(join(folder, url)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, {
      "content-type": url === "/" ? "text/html" : "text/javascript",
    });
    response.end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const { stdout } = await promisify(execFile)(process.env.CHROMIUM ?? "chromium", [
      ...["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync"].map(
        (flag) => `--${flag}`,
      ),
      "--disable-background-networking",
      "--disable-component-update",
      // Chromium will not start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      `--user-data-dir=${join(folder, "profile")}`,
      "--virtual-time-budget=60000",
      "--dump-dom",
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    ]);
    return /<pre>(.*?)<\/pre>/s.exec(stdout)?.[1] ?? stdout;
  } finally {
    server.close();
  }
}
