// Which files are rewritten as they load.
import Module from "node:module";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { addressOf } from "../run/address.js";
import { instrument, type SourceType } from "./instrument/index.js";
import { record } from "./journal.js";

const SIBLINGS = dirname(fileURLToPath(addressOf(".."))) + sep;

/** Our own packages round on purpose, and exactly. Their shadows would show nothing but false alarms. */
function isOurs(path: string): boolean {
  if (path.includes(join(sep, "@binade", sep))) return true;
  return (
    path.startsWith(SIBLINGS) &&
    /^(b?f\d+|cli|exact|constraints|math|minifloat)[\\/]dist[\\/]/.test(path.slice(SIBLINGS.length))
  );
}

/** The code to run for a file. */
export function rewritten(code: string, path: string, sourceTypes: readonly SourceType[]): string {
  if (isOurs(path)) return code;
  try {
    return instrument(code, path, sourceTypes);
  } catch (error) {
    record({
      kind: "warning",
      file: path,
      text: ` could not be parsed, and ran untraced: ${(error as Error).message}`,
    });
    return code;
  }
}

/** What Node itself would make of TypeScript, without its warning that this function is experimental. */
export function withoutTypes(source: string): string {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return (Module as unknown as { stripTypeScriptTypes(source: string): string }).stripTypeScriptTypes(source);
  } finally {
    process.emitWarning = emitWarning;
  }
}
