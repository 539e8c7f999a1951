// The formats that have names. A row is the name, bits, exponent bits, precision, bias and specials.
// E4M3, E5M2, the 6- and 4-bit formats and E8M0 are those of the Open Compute Project's OFP8 and MX specifications.
import { type Format, makeFormat } from "./format.js";

/** E4M3, the usual FP8 for weights. It reaches 448, and has NaN but no infinity. `F8_E4M3` in safetensors. */
export const float8_e4m3fn: Format<8> = makeFormat("float8_e4m3fn", 8, 4, 4, 7, "fn");

/** E5M2, the top byte of a `float16`. It reaches 57,344, and has infinities and NaNs. `F8_E5M2` in safetensors. */
export const float8_e5m2: Format<8> = makeFormat("float8_e5m2", 8, 5, 3, 15, "ieee");

/** E4M3 with one NaN, 0x80, and no infinity or -0. It reaches 240. `F8_E4M3FNUZ` in safetensors. */
export const float8_e4m3fnuz: Format<8> = makeFormat("float8_e4m3fnuz", 8, 4, 4, 8, "fnuz");

/** E5M2 with one NaN, 0x80, and no infinity or -0. It reaches 57,344. `F8_E5M2FNUZ` in safetensors. */
export const float8_e5m2fnuz: Format<8> = makeFormat("float8_e5m2fnuz", 8, 5, 3, 16, "fnuz");

/** E2M3, an FP6. It reaches 7.5, and has no infinity or NaN. `F6_E2M3` in safetensors. */
export const float6_e2m3fn: Format<6> = makeFormat("float6_e2m3fn", 6, 2, 4, 1, "none");

/** E3M2, an FP6. It reaches 28, and has no infinity or NaN. `F6_E3M2` in safetensors. */
export const float6_e3m2fn: Format<6> = makeFormat("float6_e3m2fn", 6, 3, 3, 3, "none");

/** E2M1, the element of MXFP4 and NVFP4: ±0, 0.5, 1, 1.5, 2, 3, 4 and 6. `F4` in safetensors. */
export const float4_e2m1fn: Format<4> = makeFormat("float4_e2m1fn", 4, 2, 2, 1, "none");

/** E8M0, the scale of an MX block: the powers of two from 2^-127 to 2^127, and NaN. `F8_E8M0` in safetensors. */
export const float8_e8m0fnu: Format<8> = makeFormat("float8_e8m0fnu", 8, 8, 1, 127, "fnu");

/** IEEE 754's binary16. It reaches 65,504. `F16` in safetensors. */
export const float16: Format<16> = makeFormat("float16", 16, 5, 11, 15, "ieee");

/** The top half of a single. `BF16` in safetensors. */
export const bfloat16: Format<16> = makeFormat("bfloat16", 16, 8, 8, 127, "ieee");
