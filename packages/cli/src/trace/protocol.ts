// What rewritten code and the runtime have agreed on.

/** The runtime's name. It is a global constant and no property of `globalThis`, so the program cannot list it. */
export const RUNTIME = "__binade__";

/** The names that the rewriting brings in start with this. */
export const PREFIX = "$binade";

/** A site's line, and its range in the code. If that was compiled, its range in the user's source follows. */
export type SiteRecord = [line: number, start: number, end: number, originalStart?: number, originalEnd?: number];

/** What a file tells the runtime before any of it runs. */
export interface FileRecord {
  readonly key: string;
  readonly path: string;
  readonly code: string;
  /** The source that `code` was compiled from, if it was. */
  readonly original?: string;
  readonly sites: readonly SiteRecord[];
}

/** The comment before the last brace of each function and class, which says where its own text is. */
export const textComment = (key: string, start: number, end: number): string => `/*${PREFIX} ${key} ${start} ${end}*/`;

export const TEXT_COMMENT = /\/\*\$binade (\w+) (\d+) (\d+)\*\/\}$/;

/** How a value is taken apart. The engine words its refusal differently for each. */
export type Use = "loop" | "array" | "arguments" | "delegate" | "pattern";
