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
  encodeArray: (d) => [miniformat(d), miniFloats(d), { ...miniOptions(d), scale: d.pick(1, 1, 0.1, d.double()) }],
  quantizeMx: (d) => [miniformat(d), miniFloats(d), { ...miniOptions(d), scaleRounding: d.pick("floor", "ceil") }],
  quantizeNvfp4: (d) => [miniFloats(d), { ...miniOptions(d), tensorScale: d.pick(undefined, 0.1, d.double()) }],
  decode: (d) => [miniformat(d), ...miniCodes(d, d.pick(4, 8, 16), 1)],
  decodeArray: (d) => [miniformat(d), miniCodes(d, d.pick(4, 8, 16))],
  dequantize(d) {
    const [format, scaleFormat] = d.times(2, () => miniformat(d));
    // From 256 codes on, the kernel takes them.
    const shape = [d.pick(2, 13), 20];
    const codes = miniCodes(d, format.bits, shape[0] * shape[1]);
    const scaling = d.pick(
      { scales: miniCodes(d, scaleFormat.bits, Math.ceil(codes.length / 16)), scaleFormat, blockSize: 16 },
      { scales: d.times(Math.ceil(shape[0] / 4) * 3, d.double), shape, blockSize: [4, 7] },
      {},
    );
    return [{ format, codes, ...scaling, [d.pick("tensorScale", "tensorDivisor")]: d.pick(1, d.double()) }];
  },
  formatOf: (d) => [d.pick(...MINIFLOATS, "F8_E4M3", "FLOAT6E2M3", "float8_e3m4", "F32")],
  fromGguf: (d) => d.pick(["MXFP4", d.bytes(34)], ["NVFP4", d.bytes(d.pick(36, 72))]),
  "packNibbles unpackNibbles swapNibbles": (d) => [miniCodes(d, 4)],
  packBits: (d) => [miniCodes(d, d.pick(4, 6)), d.pick(4, 6)],
  unpackBits(d) {
    const [bits, count] = [d.pick(4, 6), d.integer(0, 20)];
    return [d.bytes(Math.ceil((bits * count) / 8)), bits, count];
  },
});
