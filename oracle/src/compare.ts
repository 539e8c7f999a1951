import type { Layout } from "./layout.js";

/** The first few cases for which `actual` differs from `expected`, as lines of text. A test expects none. */
export function mismatches<Case extends bigint[]>(
  layout: Layout,
  cases: Iterable<Case>,
  actual: (...patterns: Case) => unknown,
  expected: (...patterns: Case) => unknown,
): string[] {
  const show = (value: unknown): string => (typeof value === "bigint" ? layout.show(value) : String(value));
  const lines: string[] = [];
  let count = 0;
  for (const patterns of cases) {
    count++;
    const got = actual(...patterns);
    const wanted = expected(...patterns);
    if (!Object.is(got, wanted)) lines.push(`${patterns.map(show).join(" ")}: got ${show(got)}, not ${show(wanted)}`);
    if (lines.length === 5) break;
  }
  return count === 0 ? ["no cases"] : lines;
}

/** `count` results of `make`. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Every ordered pair of `values`. */
export function allPairs<T>(values: readonly T[]): [T, T][] {
  return values.flatMap((a) => values.map((b): [T, T] => [a, b]));
}
