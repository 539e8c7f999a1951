// JSON has no bigint, NaN, infinity or -0, and those are the very values that fail.
import { describe } from "./describe.js";

/** Whether JSON keeps `value` as it is, with no need to look inside. */
export function isPlainJson(value: unknown): boolean {
  return typeof value === "string" || (Number.isFinite(value) && !Object.is(value, -0));
}

function spellNumber(_key: string, value: unknown): unknown {
  // Hexadecimal takes linear time, and so tells whether decimal would be slow.
  if (typeof value === "bigint") return value.toString(16).length < 1000 ? `${value}` : describe(value);
  return typeof value === "number" && !isPlainJson(value) ? describe(value) : value;
}

/** The `toJSON` of a failure or a `FloatError`. A number that JSON lacks becomes text, at any depth of the value. */
export function failureToJson<Failure extends { value: unknown; message: string }>(this: Failure): Failure {
  let value: unknown;
  try {
    value = JSON.parse(JSON.stringify(this.value, spellNumber));
  } catch {
    // It is undefined, or holds itself.
    value = describe(this.value);
  }
  return { ...this, value, message: this.message };
}
