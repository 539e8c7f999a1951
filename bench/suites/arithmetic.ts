import { allocate, mpfr } from "@binade/oracle/mpfr";
import { f16round } from "@petamoriken/float16";
import { Decimal } from "decimal.js";
import { compare, loop } from "../harness.js";
import { type Api, operands, PRECISIONS, toMpfr } from "../operands.js";

const { f16, f32, f64, f128, f256 } = PRECISIONS;

function compareNative(api: Api, peerName: string, peer: string, atMost: number): void {
  const a = operands(api, "a");
  const b = operands(api, "b");
  compare({
    name: `${api.NAME} mul`,
    ours: loop("mul(a[i], b[i])", { mul: api.mul, a, b }),
    peerName,
    peer: loop(peer, { f16round, a, b }),
    atMost,
  });
}

type WideOperation = "add" | "sub" | "mul" | "div" | "sqrt" | "mulAdd";

function compareWide(api: Api, operation: WideOperation, atMost?: number): void {
  const [a, b, c] = ["a", "b", "c"].map((seed) => operands(api, seed));
  const args = ["a[i]", "b[i]", "c[i]"].slice(0, api[operation].length).join(", ");
  compare({
    name: `${api.NAME} ${operation}`,
    ours: loop(`run(${args})`, { run: api[operation], a, b, c }),
    peerName: "MPFR",
    peer: loop(`run(result, ${args}, 0)`, {
      run: mpfr[operation === "mulAdd" ? "mpfr_fma" : (`mpfr_${operation}` as const)],
      result: allocate(api.MANTISSA_DIGITS),
      a: toMpfr(api, a),
      b: toMpfr(api, b),
      c: toMpfr(api, c),
    }),
    atMost,
  });
}

function compareDecimal(): void {
  const Decimal34 = Decimal.clone({ precision: 34 });
  const [a, b] = ["a", "b"].map((seed) => operands(f128, seed));
  const toDecimal = (value: unknown): Decimal => new Decimal34(String(value)).toSignificantDigits();
  compare({
    name: "f128 mul",
    ours: loop("mul(a[i], b[i])", { mul: f128.mul, a, b }),
    peerName: "decimal.js, 34 digits",
    peer: loop("a[i].times(b[i])", { a: a.map(toDecimal), b: b.map(toDecimal) }),
    atMost: 0.04,
  });
}

compareNative(f64, "a * b", "a[i] * b[i]", 1.1);
compareNative(f32, "Math.fround(a * b)", "Math.fround(a[i] * b[i])", 1.1);
compareNative(f16, "f16round(a * b)", "f16round(a[i] * b[i])", 0.6);

compareWide(f128, "add", 1.0);
compareWide(f128, "mul", 0.7);
compareWide(f128, "div", 1.0);
compareWide(f128, "sqrt", 1.25);
for (const operation of ["add", "mul", "div", "sqrt"] as const) compareWide(f256, operation, 1.25);
for (const api of [f128, f256]) {
  compareWide(api, "sub");
  compareWide(api, "mulAdd");
}
compareDecimal();
