import { valueOf } from "./decode.js";
import { type Format, isSameLayout, type Layout } from "./format.js";

/** The value of every code of a format. The longest, of 16 bits, takes 256 KB. */
const tables = new WeakMap<Format, { readonly layout: Layout; readonly table: Float32Array }>();

/** The table of `format`, unless making it would cost far more than decoding `count` codes one by one. */
export function tableOf(format: Format, count: number): Float32Array | undefined {
  // A record of the caller's own may have changed since.
  const known = tables.get(format);
  if (known !== undefined && isSameLayout(known.layout, format)) return known.table;
  const length = 1 << format.bits;
  if (16 * count < length) return undefined;

  const { exponentBits, precision, bias, specials } = format;
  const table = new Float32Array(length).map((_, code) => valueOf(format, code));
  tables.set(format, { layout: { exponentBits, precision, bias, specials }, table });
  return table;
}
