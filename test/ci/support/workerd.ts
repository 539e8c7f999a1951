// workerd, the engine of Cloudflare's Workers, with one Worker on the loopback interface.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { ROOT } from "../../../codegen/paths.js";

/** The path of the program, and the newest compatibility date that it knows. */
const workerd = () => createRequire(join(ROOT, "test/ci/runtimes/package.json"))("workerd");

/** The Worker's own requests go to a service that may reach nothing. */
const configuration = (date: string) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (
        modules = [(name = "worker.mjs", esModule = embed "worker.mjs")],
        compatibilityDate = "${date}",
        globalOutbound = "nowhere",
      )),
      (name = "nowhere", network = (allow = [])),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`;

/** Serves `worker.mjs` of `folder`. */
export async function serveWorker(folder: string, date: string = workerd().compatibilityDate) {
  writeFileSync(join(folder, "config.capnp"), configuration(date));
  const server = spawn(workerd().default, ["serve", "config.capnp", "--control-fd=3"], {
    cwd: folder,
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  const exited = once(server, "exit");

  for await (const line of createInterface(server.stdio[3] as Readable)) {
    const { event, port } = JSON.parse(line);
    if (event !== "listen") continue;
    return { url: `http://127.0.0.1:${port}/`, stop: () => (server.kill("SIGKILL"), exited) };
  }
  throw new Error("workerd did not start");
}
