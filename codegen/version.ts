// For an alias, npm compares versions and ignores the package's name. So no two precisions may ever share a major version.
import type { FormatRow } from "./formats.js";

/**
 * The version of a precision, in step with `released`, which is any precision's. The major version is the format's bits,
 * two digits of its exponent bits, and two that count breaking releases: f32 starts at 320800.
 */
export function versionFor({ exponentBits, precision }: FormatRow, released: string): string {
  const format = 100 * (exponentBits + precision) + exponentBits;
  return released.replace(/^\d+/, (major) => String(100 * format + (Number(major) % 100)));
}
