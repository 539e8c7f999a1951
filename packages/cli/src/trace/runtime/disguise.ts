// Two things would give the rewriting away: the text of a function, and a stack trace.
import { findSourceMap, type SourceMapping } from "node:module";
import { fileURLToPath } from "node:url";
import { addressOf } from "../../run/address.js";
import { PREFIX, TEXT_COMMENT } from "../protocol.js";
import { filesByKey, tracedPaths } from "./sites.js";
import { nativeToString } from "./unfollowed.js";

const { apply } = Reflect;

function restoreFunctionTexts(): void {
  const { toString } = {
    toString(this: unknown): string {
      const text: string = apply(nativeToString, this === toString ? nativeToString : this, []);
      const [, key, start, end] = TEXT_COMMENT.exec(text.slice(-80)) ?? [];
      return filesByKey.get(key)?.code.slice(Number(start), Number(end)) ?? text;
    },
  };
  Function.prototype.toString = toString;
}

const OUR_FILES = addressOf("");

/** The name that the engine infers for a function that passed through a temporary. */
const INFERRED_NAME = new RegExp(`\\${PREFIX}[\\w$]*\\.?`, "g");

function frameText(frame: NodeJS.CallSite): string {
  const file = frame.getFileName() ?? "";
  const [line, column] = [frame.getLineNumber() ?? 0, frame.getColumnNumber() ?? 0];
  const isTraced = tracedPaths.has(file.startsWith("file:") ? fileURLToPath(file) : file);
  const entry: Partial<SourceMapping> | undefined = isTraced
    ? findSourceMap(file)?.findEntry(line - 1, column - 1)
    : {};
  if (entry?.originalLine === undefined || entry.originalColumn === undefined) return String(frame);

  const mapped = String(frame).replace(`:${line}:${column}`, `:${entry.originalLine + 1}:${entry.originalColumn + 1}`);
  return mapped.replace(INFERRED_NAME, "").replace(/^(async )? \((.*)\)$/, "$1$2");
}

/** Node's own use of source maps also changes the names in a trace, so only the positions are taken from them. */
function restoreStackTraces(): void {
  const prepare = Error.prepareStackTrace;
  Error.prepareStackTrace = function ErrorPrepareStackTrace(error, frames): string {
    const programFrames = frames.filter((frame) => !frame.getFileName()?.startsWith(OUR_FILES));
    return [prepare?.(error, []) ?? String(error), ...programFrames.map(frameText)].join("\n    at ");
  };
  process.setSourceMapsEnabled(true);
}

export function disguise(): void {
  restoreFunctionTexts();
  restoreStackTraces();
}
