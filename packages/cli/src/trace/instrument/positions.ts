// Where an offset of the code lies in the user's source, which tsx may have compiled it from.
import { readFileSync } from "node:fs";
import { decode, type SourceMapMappings } from "@jridgewell/sourcemap-codec";
import type { AnyNode } from "acorn";
import type { SiteRecord } from "../protocol.js";

export const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json;base64,([\w+/=]+)\s*$/;
const TOKEN = /(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[+-]?\d+)?\w*|[\w$#]+|"[^"\n]*"|'[^'\n]*'|`[^`]*`|[^]/iy;

/** Both count from 0. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStarts = (text: string): number[] => [
  0,
  ...Array.from(text.matchAll(LINE_BREAK), (found) => found.index + found[0].length),
];

/** The last index whose key is at most `target`, or 0. The keys rise. */
function lastUpTo(target: number, count: number, keyAt: (index: number) => number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class Positions {
  /** The source, if the code is not the same. */
  readonly original: string | undefined;
  readonly #starts: number[];
  readonly #originalStarts: number[] = [];
  readonly #mappings: SourceMapMappings | undefined;

  constructor(code: string, path: string) {
    this.#starts = lineStarts(code);
    const map = INLINE_MAP.exec(code)?.[1];
    const original = map === undefined ? code : readFileSync(path, "utf8").replace(/^\ufeff/, "");
    if (map === undefined || original === code) return;

    this.original = original;
    this.#originalStarts = lineStarts(original);
    this.#mappings = decode(JSON.parse(Buffer.from(map, "base64").toString()).mappings);
  }

  inCode(offset: number): Position {
    const line = lastUpTo(offset, this.#starts.length, (index) => this.#starts[index]);
    return { line, column: offset - this.#starts[line] };
  }

  inOriginal(offset: number): Position {
    const position = this.inCode(offset);
    if (this.#mappings === undefined) return position;
    const segments = this.#mappings[position.line] ?? [];
    const segment = segments[lastUpTo(position.column, segments.length, (index) => segments[index][0])];
    return { line: segment?.[2] ?? 0, column: segment?.[3] ?? 0 };
  }

  recordOf({ start, end }: AnyNode): SiteRecord {
    const first = this.inOriginal(start);
    if (this.original === undefined) return [first.line + 1, start, end];

    // A source map tells where tokens start, and not where they end.
    const last = this.inOriginal(end - 1);
    TOKEN.lastIndex = this.#originalStarts[last.line] + last.column;
    TOKEN.test(this.original);
    return [first.line + 1, start, end, this.#originalStarts[first.line] + first.column, TOKEN.lastIndex];
  }
}
