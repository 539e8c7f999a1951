// Compares f16 with an engine's own half precision, and prints how many values it compared and those that differ.
import { fromBits, fromNumber, toNumber } from "@binade/f16";
import { FloatArray } from "@binade/f16/array";

const patterns = Uint16Array.from({ length: 2 ** 16 }, (_, bits) => bits);
const halves = new Float16Array(patterns.buffer);

// Each half, each tie above it, and the doubles on both sides of that tie. The tie above the greatest half overflows.
const doubles = Float64Array.from(
  Array.from(halves).flatMap((x, bits) => {
    const next = Math.abs(x) === 65504 ? Math.sign(x) * 65536 : halves[(bits + 1) % halves.length];
    const tie = (x + next) / 2;
    return [x, tie, tie * (1 - 2 ** -53), tie * (1 + 2 ** -52)];
  }),
);
const singles = Float32Array.from(doubles);

function asHalves({ bytes }) {
  return new Float16Array(bytes.slice().buffer);
}

const pairs = {
  fromBits: [Array.from(patterns, (bits) => toNumber(fromBits(bits))), halves],
  fromNumber: [doubles.map((x) => toNumber(fromNumber(x))), doubles.map(Math.f16round)],
  fromBytes: [FloatArray.fromBytes(new Uint8Array(halves.buffer)).toFloat64Array(), halves],
  fromFloat16Array: [asHalves(FloatArray.from(halves)), halves],
  fromFloat32Array: [asHalves(FloatArray.from(singles)), Float16Array.from(singles)],
  fromFloat64Array: [asHalves(FloatArray.from(doubles)), Float16Array.from(doubles)],
};

const results = Object.entries(pairs).map(([name, [ours, theirs]]) => ({
  name,
  compared: theirs.length,
  differing: [...theirs.keys()].filter((index) => !Object.is(ours[index], theirs[index])).slice(0, 10),
}));
console.log(JSON.stringify(results));
