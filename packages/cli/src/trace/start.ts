// Makes this process trace the program that it is about to run.
import Module, { createRequire } from "node:module";
import { dirname } from "node:path";
import { addressOf } from "../run/address.js";
import type { SourceType } from "./instrument/index.js";
import { JOURNAL_VARIABLE, openJournal } from "./journal.js";
import { rewritten, withoutTypes } from "./rewriting.js";
import { now } from "./runtime/call.js";
import { exportedByCommonJs } from "./runtime/commonjs.js";
import { startRuntime } from "./runtime/index.js";
import { tracedPaths } from "./runtime/sites.js";
import { blurFractions } from "./runtime/unfollowed.js";

/** What Node's types leave out. */
interface Compiling {
  exports: unknown;
  _compile(code: string, path: string, format?: string): unknown;
}

function sourceTypesOf(format: string | undefined): SourceType[] {
  if (format?.startsWith("module")) return ["module"];
  return format?.startsWith("commonjs") ? ["commonjs"] : ["commonjs", "module"];
}

function rewriteOnCompile(): void {
  const prototype = Module.prototype as unknown as Compiling;
  const compile = prototype._compile;
  prototype._compile = function (source, path, given): unknown {
    const hasTypes = given?.endsWith("typescript") === true;
    const format = hasTypes ? given?.replace(/-?typescript/, "") || undefined : given;
    const code = rewritten(hasTypes ? withoutTypes(source) : source, path, sourceTypesOf(format));
    const { site } = now.call;
    const result = compile.call(this, code, path, format);
    if (tracedPaths.has(path)) exportedByCommonJs(this.exports, path);
    else if (site !== undefined) blurFractions(site, this.exports);
    return result;
  };
}

/** Takes away what the command added to start this process. The processes that the program starts run as they are. */
function coverTracks(folder: string): void {
  const isOurs = (text: string): boolean =>
    text.includes(folder) || /^--stack-size=|[\\/]dist[\\/]trace[\\/]|[\\/]estraverse[\\/]/.test(text);
  process.execArgv = process.execArgv.filter((option) => !isOurs(option));
  Reflect.deleteProperty(process.env, JOURNAL_VARIABLE);
  const { cache } = createRequire(import.meta.url);
  for (const path of Object.keys(cache).filter(isOurs)) Reflect.deleteProperty(cache, path);
}

/** Gives the address of the hooks, which the caller adds. */
export function startTracing(): string {
  const journal = process.env[JOURNAL_VARIABLE] as string;
  openJournal(journal);
  startRuntime();
  rewriteOnCompile();
  coverTracks(dirname(journal));
  return addressOf("trace/hooks.js", { journal });
}
