// Node's module hooks for a run. They stand before those of tsx, which compiles TypeScript.
import { readFileSync } from "node:fs";
import type { LoadHook, ResolveFnOutput, ResolveHook, ResolveHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { redirect, redirectsIn } from "./redirects.js";

const redirects = redirectsIn(import.meta.url);

const MODULE_SYNTAX = /^\s*(import\s*[\w{*"']|export\s+(?!=))/m;
const COMMONJS_NAMES = /\b(require[.(]|module\.exports|__dirname|__filename)/;

function ours(specifier: string): ResolveFnOutput | undefined {
  const file = redirect(redirects, specifier);
  return file === undefined ? undefined : { url: pathToFileURL(file).href, shortCircuit: true };
}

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
  ours(specifier) ?? withDetectedFormat(await next(specifier, context));

export function resolveSync(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => ResolveFnOutput,
): ResolveFnOutput {
  const isRequired = [...context.conditions].includes("require");
  return ours(specifier) ?? (isRequired ? next(specifier, context) : withDetectedFormat(next(specifier, context)));
}

const PROLOGUE = /^(#!.*\n)?(\s*"use strict";)?/;
const FULL_REQUIRE = 'require = require("node:module").createRequire(__filename);';

/** Node 20 gives CommonJS that a hook has compiled, as tsx does a `.cts` file, a `require` that loads no ES module. */
export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context);
  if (!url.endsWith(".cts") || typeof loaded.source !== "string") return loaded;
  return { ...loaded, source: loaded.source.replace(PROLOGUE, `$&${FULL_REQUIRE}`) };
};
