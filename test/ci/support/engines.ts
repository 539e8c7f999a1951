// Engines that load modules: the runtimes of test/ci/runtimes, and a page in a browser.
import { existsSync, mkdtempSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { ROOT } from "../../../codegen/paths.js";
import type { Visit } from "./browsers.js";
import { close, listen } from "./loopback.js";

export function runtime(name: string, folder = ".bin") {
  const path = join(ROOT, "test/ci/runtimes/node_modules", folder, name);
  if (!existsSync(path)) throw new Error(`${name} is missing: run "npm ci --prefix test/ci/runtimes"`);
  return path;
}

/** The code of a page that posts the value of `expression`, an object, or else the text of its error. */
export function posting(expression: string) {
  return `const post = (body) => fetch("report", { method: "POST", body: JSON.stringify(body) });
    try { post(${expression}); } catch (error) { post(error + "\\n" + error.stack); }`;
}

/** Runs `script` on a browser's main thread, and gives what it posts. The browser's profile goes into `folder`. */
export async function postedByPage(visit: Visit, script: string, folder: string, policy?: string) {
  const files = {
    "/": ["text/html", '<!doctype html><script type="module" src="page.js"></script>'],
    "/page.js": ["text/javascript", script],
  };
  const server = createServer();
  const posted = new Promise((resolve) => {
    server.on("request", async (request, response) => {
      if (policy) response.setHeader("Content-Security-Policy", policy);
      if (request.url === "/report") resolve(await json(request));
      const [type, body] = files[request.url] ?? ["text/plain"];
      response.writeHead(body ? 200 : 404, { "Content-Type": `${type}; charset=utf-8` }).end(body);
    });
  });

  const quit = await visit(await listen(server), join(mkdtempSync(join(folder, "browser-")), "profile"));
  onTestFinished(async () => {
    await quit();
    close(server);
  }, 60_000);

  const report = await posted;
  if (typeof report === "string") throw new Error(`The page failed: ${report}`);
  return report;
}
