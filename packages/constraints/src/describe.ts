const LONGEST_SHOWN = 60;
const LARGEST_SHOWN = /* @__PURE__ */ BigInt(1e60);

/** `text`, with its middle cut out if it is long. */
export function shorten(text: string): string {
  if (text.length <= LONGEST_SHOWN + 30) return text;
  return `${text.slice(0, LONGEST_SHOWN - 20)}…${text.slice(-20)}`;
}

/** Any value as an error message shows it. It is short, never throws, and calls none of the value's methods. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case "string":
      return JSON.stringify(shorten(value));
    case "number":
      return Object.is(value, -0) ? "-0" : String(value);
    case "bigint":
      // Hexadecimal takes linear time.
      if (value > LARGEST_SHOWN) return `0x${shorten(value.toString(16))}n`;
      return value < -LARGEST_SHOWN ? `-${describe(-value)}` : `${value}n`;
    case "object":
      return value === null ? "null" : "an object";
    case "function":
    case "symbol":
      return `a ${typeof value}`;
    default:
      return String(value);
  }
}

/** The error for an argument of the wrong JavaScript type. */
export function wrongType(operation: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${operation}: expected ${expected}, got ${describe(value)}`);
}
