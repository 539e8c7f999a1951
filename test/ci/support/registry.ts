import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { close, listen } from "./loopback.js";
import { toolchain } from "./toolchains.js";

const { runServer } = createRequire(import.meta.url)(toolchain("verdaccio"));

/** Starts an empty npm registry on loopback. It has no uplink, so it neither asks nor tells any other registry. */
export async function startRegistry(folder: string) {
  mkdirSync(folder);
  const server = await runServer({
    self_path: folder,
    storage: join(folder, "storage"),
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
    max_body_size: "100mb",
    log: { type: "stdout", level: "error" },
  });
  const url = await listen(server);

  // This stands in for the user's own settings, so that their registries and tokens are out of reach. npm wants a
  // token before it publishes, although this registry asks for none.
  const settings = join(folder, "npmrc");
  writeFileSync(settings, `registry=${url}\n@binade:registry=${url}\n${url.slice("http:".length)}:_authToken=none\n`);

  return {
    url,
    variables: { npm_config_registry: url, npm_config_userconfig: settings, npm_config_cache: join(folder, "cache") },
    stop: () => close(server),
  };
}
