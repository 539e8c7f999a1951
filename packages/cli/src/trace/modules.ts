// Rewrites ES modules as they load. CommonJS is rewritten as Node compiles it, after it has read the exports.
import type { LoadFnOutput, LoadHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import { isMainThread } from "node:worker_threads";
import { runtime } from "./instrument/unit.js";
import { rewritten, withoutTypes } from "./rewriting.js";

/** Node's lexer finds a CommonJS file's exports by how they are written, so it gets the code as it was too, to read. */
const withUnusedCopy = (running: string, code: string): string =>
  `${running}\nif (0) (function () {${code.replace(/^#!.*|\/\/# sourceMappingURL=.*/g, "")}\n});`;

/** Such a file passes by the hook in start.ts, so it tells of its exports itself. */
function rewrittenCommonJs(text: string, path: string): string {
  const code = rewritten(text, path, ["commonjs"]);
  return code === text ? code : `${code}\n;${runtime("exportedByCommonJs", "module.exports", JSON.stringify(path))};`;
}

export function rewriteLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const format: string = loaded.format ?? "";
  // What tsx has compiled to CommonJS in another thread, or for an address of its own, Node runs as it is handed over.
  const hasOwnAddress = (loaded as { responseURL?: string }).responseURL?.startsWith("data:") === true;
  const isCommonJs = format === "commonjs" && (!isMainThread || hasOwnAddress);
  if (!url.startsWith("file:") || !loaded.source || !(isCommonJs || format.startsWith("module"))) return loaded;

  const path = fileURLToPath(url.replace(/%3Ftsx-.*/, ""));
  const text = typeof loaded.source === "string" ? loaded.source : new TextDecoder().decode(loaded.source);
  if (isCommonJs) return { ...loaded, source: withUnusedCopy(rewrittenCommonJs(text, path), text) };
  const code = format === "module-typescript" ? withoutTypes(text) : text;
  return { ...loaded, format: "module", source: rewritten(code, path, ["module"]) };
}

export const inThisThread = {
  load: (url: string, context: LoadHookContext, next: (url: string, context: LoadHookContext) => LoadFnOutput) =>
    rewriteLoaded(url, next(url, context)),
};
