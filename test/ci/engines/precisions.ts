import * as bf16 from "@binade/bf16";
import * as bf16Array from "@binade/bf16/array";
import * as bf16Formula from "@binade/bf16/formula";
import * as bf16Rounded from "@binade/bf16/rounded";
import * as bf16Strict from "@binade/bf16/strict";
import * as f128 from "@binade/f128";
import * as f128Array from "@binade/f128/array";
import * as f128Formula from "@binade/f128/formula";
import * as f128Rounded from "@binade/f128/rounded";
import * as f128Strict from "@binade/f128/strict";
import * as f16 from "@binade/f16";
import * as f16Array from "@binade/f16/array";
import * as f16Formula from "@binade/f16/formula";
import * as f16Rounded from "@binade/f16/rounded";
import * as f16Strict from "@binade/f16/strict";
import * as f256 from "@binade/f256";
import * as f256Array from "@binade/f256/array";
import * as f256Formula from "@binade/f256/formula";
import * as f256Rounded from "@binade/f256/rounded";
import * as f256Strict from "@binade/f256/strict";
import * as f32 from "@binade/f32";
import * as f32Array from "@binade/f32/array";
import * as f32Formula from "@binade/f32/formula";
import * as f32Rounded from "@binade/f32/rounded";
import * as f32Strict from "@binade/f32/strict";
import * as f64 from "@binade/f64";
import * as f64Array from "@binade/f64/array";
import * as f64Formula from "@binade/f64/formula";
import * as f64Rounded from "@binade/f64/rounded";
import * as f64Strict from "@binade/f64/strict";

export const PRECISIONS = {
  f16: { main: f16, strict: f16Strict, array: f16Array, rounded: f16Rounded, formula: f16Formula },
  bf16: { main: bf16, strict: bf16Strict, array: bf16Array, rounded: bf16Rounded, formula: bf16Formula },
  f32: { main: f32, strict: f32Strict, array: f32Array, rounded: f32Rounded, formula: f32Formula },
  f64: { main: f64, strict: f64Strict, array: f64Array, rounded: f64Rounded, formula: f64Formula },
  f128: { main: f128, strict: f128Strict, array: f128Array, rounded: f128Rounded, formula: f128Formula },
  f256: { main: f256, strict: f256Strict, array: f256Array, rounded: f256Rounded, formula: f256Formula },
};
