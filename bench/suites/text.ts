import { allocate, mpfr } from "@binade/oracle/mpfr";
import { compare, loop } from "../harness.js";
import { type Api, operands, PRECISIONS, toMpfr } from "../operands.js";

const { f32, f64, f128, f256 } = PRECISIONS;

// With fewer values, `String(x)` would answer from the engine's cache.
const MANY = 65_536;

function compareNiceString(): void {
  const x = operands(f64, "nice", 0.1, 1e6);
  const intl = new Intl.NumberFormat("en-US", { minimumFractionDigits: 8, maximumFractionDigits: 8 });
  compare({
    name: "f64 toNiceString",
    ours: loop("toNiceString(x[i])", { toNiceString: f64.toNiceString, x }),
    peerName: "Intl.NumberFormat",
    peer: loop("intl.format(x[i])", { intl, x }),
    atMost: 1.0,
  });
}

function compareWithEngine(): void {
  const x = operands(f32, "text", 0.1, 10, MANY);
  compare({
    name: "f32 toString",
    ours: loop("toString(x[i])", { toString: f32.toString, x }, MANY),
    peerName: "String(x)",
    peer: loop("String(x[i])", { x }, MANY),
    atMost: 3.0,
  });
  const doubles = operands(f64, "text", 0.1, 10, MANY);
  const prices = doubles.map((each) => Math.round(1e5 * Number(each)) / 100);
  for (const [name, x] of Object.entries({ "f64 toString": doubles, "f64 toString, short": prices })) {
    compare({
      name,
      ours: loop("toString(x[i])", { toString: f64.toString, x }, MANY),
      peerName: "String(x)",
      peer: loop("String(x[i])", { x }, MANY),
      atMost: 1.5,
    });
  }
  const text = x.map(f32.toString);
  compare({
    name: "f32 parse",
    ours: loop("parse(text[i])", { parse: f32.parse, text }, MANY),
    peerName: "Math.fround(Number(text))",
    peer: loop("Math.fround(Number(text[i]))", { text }, MANY),
  });
}

function truncateToI32(x: number): number {
  const whole = Math.trunc(x);
  if (whole >= -2147483648 && whole <= 2147483647) return whole;
  throw new RangeError("not an i32");
}

function compareToInt(): void {
  const x = operands(f64, "integers", -1e9, 1e9);
  compare({
    name: "f64 toInt",
    ours: loop('toInt(x[i], "i32")', { toInt: f64.toInt, x }),
    peerName: "Math.trunc, range check",
    peer: loop("truncateToI32(x[i])", { truncateToI32, x }),
    atMost: 3.0,
  });
}

function compareWithMpfr(api: Api, atMost?: number): void {
  const x = operands(api, "text");
  const text = x.map((value) => api.toPrecision(value, api.DIGITS + 2));
  compare({
    name: `${api.NAME} parse`,
    ours: loop("parse(text[i])", { parse: api.parse, text }),
    peerName: "mpfr_set_string",
    peer: loop("mpfr.mpfr_set_string(result, text[i], 10, 0)", { mpfr, result: allocate(api.MANTISSA_DIGITS), text }),
    atMost,
  });
  compare({
    name: `${api.NAME} toString`,
    ours: loop("toString(x[i])", { toString: api.toString, x }),
    peerName: "mpfr_to_string",
    peer: loop("mpfr.mpfr_to_string(x[i], 10, 0, false)", { mpfr, x: toMpfr(api, x) }),
    atMost,
  });
}

compareNiceString();
compareWithEngine();
compareToInt();
compareWithMpfr(f128, 1.0);
compareWithMpfr(f256);
