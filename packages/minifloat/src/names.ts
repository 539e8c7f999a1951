import { wrongType } from "@binade/constraints/internal";
import { type Format, makeFormat } from "./format.js";
import {
  bfloat16,
  float16,
  float4_e2m1fn,
  float6_e2m3fn,
  float6_e3m2fn,
  float8_e4m3fn,
  float8_e4m3fnuz,
  float8_e5m2,
  float8_e5m2fnuz,
  float8_e8m0fnu,
} from "./formats.js";

/** A format's own name is that of ml_dtypes. */
const NAMES: readonly (readonly [format: Format, safetensors?: string, onnx?: string])[] = [
  [float8_e4m3fn, "F8_E4M3", "FLOAT8E4M3FN"],
  [float8_e5m2, "F8_E5M2", "FLOAT8E5M2"],
  [float8_e4m3fnuz, "F8_E4M3FNUZ", "FLOAT8E4M3FNUZ"],
  [float8_e5m2fnuz, "F8_E5M2FNUZ", "FLOAT8E5M2FNUZ"],
  [float6_e2m3fn, "F6_E2M3", "FLOAT6E2M3"],
  [float6_e3m2fn, "F6_E3M2", "FLOAT6E3M2"],
  [float4_e2m1fn, "F4", "FLOAT4E2M1"],
  [float8_e8m0fnu, "F8_E8M0", "FLOAT8E8M0"],
  [float16, "F16", "FLOAT16"],
  [bfloat16, "BF16", "BFLOAT16"],
  [makeFormat("float8_e3m4", 8, 3, 5, 3, "ieee")],
  [makeFormat("float8_e4m3", 8, 4, 4, 7, "ieee")],
  [makeFormat("float8_e4m3b11fnuz", 8, 4, 4, 11, "fnuz")],
];

/**
 * The format that safetensors, ONNX or ml_dtypes calls `name`, in their own case; or `undefined` for any other type, such as
 * `"F32"` or `"U8"`.
 *
 * @example
 * formatOf("F8_E4M3"); // float8_e4m3fn
 */
export function formatOf(name: string): Format | undefined {
  if (typeof name !== "string") throw wrongType("formatOf", "a string for name", name);
  return NAMES.find(([format, ...others]) => format.name === name || others.includes(name))?.[0];
}
