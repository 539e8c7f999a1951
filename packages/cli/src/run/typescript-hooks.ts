// Module hooks that mend what tsx makes of a program's files.
import { readFileSync } from "node:fs";
import type { LoadHook, ResolveFnOutput, ResolveHook, ResolveHookContext } from "node:module";
import { fileURLToPath } from "node:url";

const MODULE_SYNTAX = /^\s*(import\s*[\w{*"']|export\s+(?!=))/m;
const COMMONJS_NAMES = /\b(require[.(]|module\.exports|__dirname|__filename)/;

/** With no `"type": "module"` above a file, tsx compiles it to CommonJS, which has no `await` at the top level. */
function withDetectedFormat(resolved: ResolveFnOutput): ResolveFnOutput {
  const { url, format } = resolved;
  const isInDoubt = /^file:.*\.[jt]sx?$/.test(url) && !url.includes("/node_modules/") && !format?.startsWith("module");
  if (!isInDoubt) return resolved;

  const source = readFileSync(fileURLToPath(url), "utf8");
  const needsCommonJs = COMMONJS_NAMES.test(source) && !source.includes("createRequire");
  return MODULE_SYNTAX.test(source) && !needsCommonJs ? { ...resolved, format: "module" } : resolved;
}

export const resolve: ResolveHook = async (specifier, context, next) =>
  withDetectedFormat(await next(specifier, context));

function resolveAtOnce(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => ResolveFnOutput,
): ResolveFnOutput {
  const isRequired = [...context.conditions].includes("require");
  return isRequired ? next(specifier, context) : withDetectedFormat(next(specifier, context));
}

export const inThisThread = { resolve: resolveAtOnce };

const PROLOGUE = /^(#!.*\n)?(\s*"use strict";)?/;
const FULL_REQUIRE = 'require = require("node:module").createRequire(__filename);';

/** CommonJS that a hook in another thread has compiled, as tsx does a `.cts` file, can `require` no ES module. */
export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context);
  if (!url.endsWith(".cts") || typeof loaded.source !== "string") return loaded;
  return { ...loaded, source: loaded.source.replace(PROLOGUE, `$&${FULL_REQUIRE}`) };
};
