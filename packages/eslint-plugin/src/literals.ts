// Number literals, read exactly.

/** A literal as the decimal text that `from` reads: with no separators, and in base 10. */
export function decimalText(raw: string): string {
  const text = raw.replaceAll("_", "");
  if (/^0[0-7]+$/.test(text)) return BigInt(`0o${text}`).toString();
  return /^0[box]/i.test(text) ? BigInt(text).toString() : text;
}

/** Whether the unsigned decimal `text` is exactly a double. */
export function isDouble(text: string): boolean {
  const [mantissa, exponent = "0"] = text.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = BigInt(whole + fraction);

  // Past this point the exponent is within a few hundred of the text's length.
  let scaled = Number(text);
  if (scaled === 0 || scaled === Infinity) return digits === 0n;

  let doublings = 0n;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;

  const power = BigInt(exponent) - BigInt(fraction.length);
  const [up, down] = power < 0n ? [0n, -power] : [power, 0n];
  return (digits * 10n ** up) << doublings === BigInt(scaled) * 10n ** down;
}
