import * as minifloat from "@binade/minifloat";
import type { Draw } from "../draw.js";
import { errors, table } from "../table.js";

export const CALLS = () => 100;

const MINIFLOATS = Object.keys(minifloat)
  .filter((name) => /^b?float\d/.test(name))
  .sort();
const miniformat = (d: Draw) => minifloat[d.pick(...MINIFLOATS)];
const miniCodes = (d: Draw, bits: number, count = d.integer(0, 70)) =>
  d.times(count, () => d.integer(0, (1 << bits) - 1));
const miniFloats = (d: Draw) =>
  d.pick(Float32Array, Float64Array, Array).from(d.times(d.integer(0, 90), d.pick(d.double, d.moderate)));

function miniOptions(d: Draw) {
  const draw = d.integer(0, 1023) / 1024;
  return {
    rounding: d.pick(d.rounding(), d.rounding(), "stochastic"),
    saturate: d.pick(false, true),
    random: () => draw,
  };
}

export const CASES = table({
  FloatError: errors.FloatError,
  [MINIFLOATS.join(" ")]: {
    draw: (d) => miniCodes(d, 4, 1),
    use: (format, code) => [format, minifloat.decode(format, code)],
  },
  defineFormat: (d) => [
    { exponentBits: d.integer(1, 8), precision: d.integer(1, 9), specials: d.pick("ieee", "fn", "fnuz", "none") },
  ],
  "encode round": (d) => [miniformat(d), d.pick(d.double(), d.moderate()), miniOptions(d)],
  "encodeArray quantizeMx": (d) => [miniformat(d), miniFloats(d), miniOptions(d)],
  decode: (d) => [miniformat(d), ...miniCodes(d, d.pick(4, 8, 16), 1)],
  decodeArray: (d) => [miniformat(d), miniCodes(d, d.pick(4, 8, 16))],
  dequantize(d) {
    const [format, scaleFormat] = d.times(2, () => miniformat(d));
    const [codes, scales] = [miniCodes(d, format.bits, 40), miniCodes(d, scaleFormat.bits, 3)];
    return [{ format, codes, scales, scaleFormat, blockSize: 16, tensorScale: d.pick(1, d.double()) }];
  },
  "packNibbles unpackNibbles": (d) => [miniCodes(d, 4)],
});
