import { allPairs, times } from "@binade/oracle/compare";
import { Inputs } from "@binade/oracle/inputs";
import { MODE, mpfr, setText, withNumber } from "@binade/oracle/mpfr";
import { expect, test } from "vitest";
import { f, layout, oracle } from "../subject.js";
import { arrays, BYTES, CHUNK, FloatArray, FOREIGN_NANS, pack, relocated } from "./packing.js";

const { bias, signBit, one, infinity } = layout;
const inputs = new Inputs(layout, "sums");

function term(...patterns) {
  const factors = patterns.map((pattern) => layout.unpack(pattern));
  return {
    significand: factors.reduce((product, x) => product * (x.negative ? -x.significand : x.significand), 1n),
    exponent: factors.reduce((total, x) => total + x.exponent, 0),
  };
}

/** The sum of finite terms, by halves, so that few additions are long. */
function total(terms) {
  const sorted = terms.toSorted((a, b) => a.exponent - b.exponent);
  function join(start, end) {
    if (end - start === 1) return sorted[start].significand;
    const middle = (start + end) >> 1;
    return join(start, middle) + (join(middle, end) << BigInt(sorted[middle].exponent - sorted[start].exponent));
  }
  return { significand: join(0, sorted.length), exponent: sorted[0].exponent };
}

function expectExact(actual, expected) {
  const least = Math.min(actual.exponent, expected.exponent);
  const [got, wanted] = [actual, expected].map((x) => x.significand << BigInt(x.exponent - least));
  expect(got === wanted).toBe(true);
}

/** `x / divisor`, rounded by MPFR. Bits far below the last place stand in as one sticky bit. */
function rounded({ significand, exponent }, divisor = 1) {
  const magnitude = significand < 0n ? -significand : significand;
  const cut = Math.max(0, 4 * magnitude.toString(16).length - 600);
  const kept = (magnitude >> BigInt(cut)) | BigInt(BigInt.asUintN(cut, magnitude) !== 0n);
  return withNumber(600, (x) => {
    setText(x, `${significand < 0n ? "-" : ""}0x${kept.toString(16)}p${exponent + cut}`);
    return oracle.compute((result) => mpfr.mpfr_div_ui(result, x, divisor, MODE.nearestEven), []);
  });
}

const cancelling = (patterns) => [...patterns, inputs.near(-bias, 5), ...patterns.map((x) => x ^ signBit)];

test.each([
  ["values near 1", () => times(CHUNK + 3, () => inputs.near(0, 2))],
  ["the whole range", () => times(500, () => inputs.any())],
  ["subnormals", () => times(100, () => inputs.near(-bias - 3, 3))],
  ["terms that all but cancel", () => cancelling(times(200, () => inputs.any()))],
  ["the greatest value, many times", () => times(5000, () => infinity - 1n)],
  ["a tie that the least subnormal breaks", () => [one, layout.pack(false, bias - layout.precision, 0n), 1n]],
  ["one term", () => [inputs.any()]],
])("sum, mean and dot of %s are exact, and rounded as MPFR does", (_, make) => {
  const xs = make();
  const ys = make().reverse();
  const a = relocated(pack(xs), 1, SharedArrayBuffer);
  const sum = total(xs.map((x) => term(x)));
  const dot = total(xs.map((x, index) => term(x, ys[index])));

  expectExact(arrays.exactSum(a), sum);
  expectExact(arrays.exactDot(a, pack(ys)), dot);
  expect(f.toBits(arrays.sum(a))).toBe(rounded(sum));
  expect(f.toBits(arrays.mean(a))).toBe(rounded(sum, xs.length));
  expect(f.toBits(arrays.dot(a, pack(ys)))).toBe(rounded(dot));
});

function expectRounded(xs, ys) {
  const sum = total(xs.map((x) => term(x)));
  const dot = total(xs.map((x, index) => term(x, ys[index])));
  expect([arrays.sum(pack(xs)), arrays.dot(pack(xs), pack(ys))].map(f.toBits)).toEqual([rounded(sum), rounded(dot)]);
}

const powerOfTwo = (exponent) => f.toBits(f.from(`0x1p${exponent}`));

test("short sums, which often lie on a tie, and those whose products underflow or overflow", () => {
  const scales = [0, -(bias >> 1), layout.precision - (bias >> 1), bias >> 1];
  for (let round = 0; round < 400; round++) {
    const column = () => times(1 + (round % 9), () => inputs.near(scales[round % 4], 1));
    expectRounded(column(), column());
  }
  for (let round = 0; round < 100; round++) {
    const [subnormal, great] = [inputs.near(-bias - (layout.precision >> 1), 3), inputs.near(bias - 30, 3)];
    expect(f.toBits(arrays.dot(pack([subnormal]), pack([great])))).toBe(oracle.call("mul", subnormal, great));
  }
});

test("a mean that is a tie, or a speck from one, or that underflows", () => {
  const half = powerOfTwo(-layout.precision);
  const cases = [1, 3, 7].flatMap((count) =>
    [one, one + 1n].flatMap((start) =>
      // With the zeros and the speck there are 4 × count terms, and the sum is count ties.
      [0n, 1n, 1n | signBit].map((speck) =>
        [...times(count, () => [start, half, 0n, 0n]).flat(), speck].toSpliced(2, 1),
      ),
    ),
  );
  cases.push([1n, 0n], [3n, 0n], [1n, 0n, 0n], [1n, 1n, 0n], [1n, 1n, 1n, 0n, 0n, 0n]);
  for (const xs of cases.flatMap((xs) => [xs, xs.map((x) => x ^ signBit)])) {
    expect(f.toBits(arrays.mean(pack(xs)))).toBe(rounded(total(xs.map((x) => term(x))), xs.length));
  }
});

test("a last chunk of a few terms meets bins that are in use", () => {
  const xs = times(CHUNK + 1, () => inputs.near(0, 1));
  expectExact(arrays.exactSum(pack(xs)), total(xs.map((x) => term(x))));
  expectExact(arrays.exactDot(pack(xs), pack(xs)), total(xs.map((x) => term(x, x))));
});

test.each([5, 64, 65, 300, CHUNK + 1])("a tie among %i terms, and a speck to either side of it", (length) => {
  const half = powerOfTwo(-layout.precision);
  const ones = times(length, () => one);
  for (const start of [one, one + 1n]) {
    for (const speck of [0n, 1n, 1n | signBit]) {
      // The speck comes between two large terms that cancel, in the same lane.
      const xs = times(length, () => 0n);
      [xs[0], xs[1], xs[2], xs[3], xs[length - 1]] = [infinity - 1n, start, speck, half, (infinity - 1n) | signBit];
      expectRounded(xs, ones);
      expectRounded(xs.with(0, 0n).with(-1, 0n), ones);
    }
  }
});

test("an array longer than the accumulator takes at once", () => {
  const length = 257 * CHUNK + 1;
  const x = (one - 1n) | signBit;
  const a = FloatArray.fromBytes(Buffer.alloc(length * BYTES, pack([x]).bytes));
  const repeated = ({ significand, exponent }) => ({ significand: significand * BigInt(length), exponent });
  expectExact(arrays.exactSum(a), repeated(term(x)));
  expectExact(arrays.exactDot(a, a), repeated(term(x, x)));
  expect(f.toBits(arrays.mean(a))).toBe(x);
});

test("zeros, infinities and NaN are as in IEEE 754", () => {
  const values = [...[0n, one, infinity].flatMap((x) => [x, x | signBit]), ...FOREIGN_NANS];
  for (const [x, y] of allPairs(values)) {
    const a = pack([x, y]);
    expect(f.toBits(arrays.sum(a))).toBe(oracle.call("add", x, y));
    expect(f.toBits(arrays.mean(a))).toBe(oracle.call("div", oracle.call("add", x, y), f.toBits(f.TWO)));
    for (const z of values) expect(f.toBits(arrays.dot(a, pack([z, one])))).toBe(oracle.call("fma", x, z, y));
  }
  expect(f.toBits(arrays.dot(pack([infinity - 1n, infinity]), pack([infinity - 1n, one | signBit])))).toBe(
    infinity | signBit,
  );
  expect(arrays.exactSum(pack(times(5000, () => infinity)))).toEqual({ significand: 1n, exponent: Infinity, base: 2 });
});

test("the sum of nothing is 0, and its mean is NaN", () => {
  const empty = new FloatArray(0);
  expect([arrays.sum(empty), arrays.dot(empty, empty), arrays.mean(empty)].map(f.toNumber)).toEqual([0, 0, NaN]);
});

test("bad arguments are refused", () => {
  expect(() => arrays.dot(new FloatArray(2), new FloatArray(3))).toThrow(RangeError);
  expect(() => arrays.exactDot(new FloatArray(1), f.ONE)).toThrow(TypeError);
  expect(() => arrays.sum([f.ONE])).toThrow(/^sum: expected a FloatArray/);
});
