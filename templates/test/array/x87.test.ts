import { times } from "@binade/oracle/compare";
import { Random } from "@binade/oracle/random";
import { expect, test } from "vitest";
import { layout, oracle } from "../subject.js";
import { arrays, differences, FloatArray, patternsOf } from "./packing.js";

const LEADING = 1n << 63n;
const BIAS = 16383;

/** Elements `[sign and exponent field, significand]`, with padding that is not zero, as C leaves it. */
function bytesOf(elements, stride) {
  const bytes = Buffer.alloc(1 + elements.length * stride, 0xa5).subarray(1);
  elements.forEach(([head, significand], index) => {
    bytes.writeBigUInt64LE(significand, index * stride);
    bytes.writeUInt16LE(head, index * stride + 8);
  });
  return bytes;
}

function byMpfr([head, significand]) {
  const exponent = Math.max(head & 0x7fff, 1) - BIAS - 63;
  return oracle.parse(`${head & 0x8000 ? "-" : ""}0x${significand.toString(16)}p${exponent}`);
}

test.each([10, 12, 16])("values that are %i bytes apart are rounded once", (stride) => {
  const random = new Random(`x87 ${stride}`);
  const reach = Math.min(layout.bias + layout.precision + 2, BIAS);
  const elements = times(4200, () => {
    const field = BIAS + random.pick([random.integer(-reach, reach), random.integer(-3, 3), -BIAS, BIAS]);
    // A tie of the format, or one bit beside it.
    const cut = BigInt(Math.max(63 - layout.precision, 1));
    const nearTie = (((random.bits(63) >> cut) | 1n) << cut) + BigInt(random.integer(-1, 1));
    const fraction = random.pick([random.bits(63), nearTie, 0n, 1n, LEADING - 1n]);
    // With a field of 0, a leading bit makes a pseudo-denormal.
    return [field | random.pick([0, 0x8000]), field > 0 || random.boolean() ? LEADING | fraction : fraction];
  });
  const actual = patternsOf(FloatArray.fromX87Bytes(bytesOf(elements, stride), stride));
  expect(differences(actual, elements.map(byMpfr))).toEqual([]);
});

test("infinities are kept, and each NaN or invalid pattern is the one NaN", () => {
  const infinities = [0x7fff, 0xffff].map((head) => [head, LEADING]);
  const nans = [LEADING | 1n, 3n << 62n, 0n, 1n].map((significand) => [0xffff, significand]);
  const unnormals = [0n, LEADING - 1n].map((significand) => [BIAS, significand]);
  expect(patternsOf(arrays.fromX87Bytes(bytesOf([...infinities, ...nans, ...unnormals], 16)))).toEqual([
    layout.infinity,
    layout.infinity | layout.signBit,
    ...times(6, () => layout.nan),
  ]);
});

test("a bad stride or length is refused", () => {
  const read = FloatArray.fromX87Bytes;
  expect(() => read(new Uint8Array(20))).toThrow(
    new RangeError("fromX87Bytes: 20 bytes are no multiple of 16, the stride"),
  );
  expect(() => read(new Uint8Array(16), 8)).toThrow(/^fromX87Bytes: the stride must be .*10, 12 and 16, not 8/);
  expect(() => read(new Uint8Array(16), "16")).toThrow(TypeError);
  expect(() => read([0])).toThrow(TypeError);
});
