import { type Result, unwrap } from "@binade/constraints";
import { succeed } from "@binade/constraints/internal";
import { parseText, shortestText } from "@binade/exact/internal";
import { pack, unpack } from "../backend/index.js";
import type { Float } from "../float.js";
import { FORMAT } from "../parameters.js";

/** The value nearest to a text. */
export function parse(text: string): Float {
  return pack(unwrap(parseText(text, FORMAT, "parse")));
}

/** `parse`, with a failure as a result. */
export function tryParse(text: string): Result<Float> {
  const result = parseText(text, FORMAT, "tryParse");
  return result.ok ? succeed(pack(result.value)) : result;
}

/** The shortest decimal that parses back to `x`. */
export function toString(x: Float): string {
  return shortestText(unpack(x), FORMAT);
}
