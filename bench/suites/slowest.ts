// The slowest call that a search can find in each precision. The search times each candidate with warm caches; then the
// worst case of each function is timed as the first call of a new process, where it also pays for tables and constants.
import { execFileSync } from "node:child_process";
import { allPairs, times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { Layout } from "@binade/oracle/layout";
import { MATH, MATH_NAMES, MathCases } from "@binade/oracle/math";
import { note, showTime, wanted } from "../harness.js";
import { type Api, PRECISIONS } from "../operands.js";

const LIMIT_NANOSECONDS = 1e9;
const CANDIDATES = 200;

const OTHER_UNARY = ["sqrt", "toString", "toHex", "toRoundedString", "toNiceString", "floatKind", "toBigInt"];
const OTHER_BINARY = ["add", "div", "rem", "divEuclid", "remEuclid", "midpoint", "squareAdd", "sumOfSquares"];
const WITH_DIGITS = ["toFixed", "toExponential", "toPrecision"];

/** A call: a bigint stands for the Float with that bit pattern, and any other argument for itself. */
interface Call {
  readonly name: string;
  readonly args: (bigint | number | string)[];
}

/** For each function, the calls to try. */
function candidates(api: Api): Call[][] {
  const layout = Layout.of(api);
  const inputs = new Inputs(layout, "slowest");
  const specials = specialValues(layout).filter((x) => layout.isFinite(x));
  const extremes = [1n, layout.one + 1n, layout.infinity - 1n];
  const singles = [...specials, ...times(CANDIDATES / 10, () => inputs.any())];
  const pairs = [...allPairs(extremes), ...times(CANDIDATES, () => inputs.pair())];
  const calls = (name: string, cases: Call["args"][]): Call[] => cases.map((args) => ({ name, args }));

  const math = MATH_NAMES.map((name) => {
    const cases = new MathCases(layout, name, "slowest").mixed(CANDIDATES);
    return calls(name, MATH[name].second === "integer" ? cases.map(([x, n]) => [x, Number(n)]) : cases);
  });
  return [
    ...math,
    calls(
      "sinCos",
      singles.map((x) => [x]),
    ),
    ...OTHER_UNARY.map((name) =>
      calls(
        name,
        singles.map((x) => [x]),
      ),
    ),
    ...OTHER_BINARY.map((name) => calls(name, pairs)),
    ...WITH_DIGITS.map((name) =>
      calls(
        name,
        extremes.map((x) => [x, 10_000]),
      ),
    ),
    calls(
      "mulAdd",
      pairs.flatMap((pair) => extremes.map((addend) => [...pair, addend])),
    ),
    calls(
      "parse",
      extremes.map((x) => [api.toExponential(api.fromBits(x), 10_000)]),
    ),
  ];
}

function warmTime(api: Api, { name, args }: Call): number {
  const values = args.map((arg) => (typeof arg === "bigint" ? api.fromBits(arg) : arg));
  const once = (): number => {
    const start = performance.now();
    Reflect.apply(Reflect.get(api, name), undefined, values);
    return 1e6 * (performance.now() - start);
  };
  return Math.min(once(), once());
}

function coldTime(api: Api, { name, args }: Call): number {
  const source = args.map((arg) => (typeof arg === "bigint" ? `float.fromBits(${arg}n)` : JSON.stringify(arg)));
  const program = `
    import * as float from "@binade/${api.NAME}";
    const args = [${source.join(", ")}];
    const start = performance.now();
    float.${name}(...args);
    console.log(1e6 * (performance.now() - start));`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", program], { encoding: "utf8" }));
}

/** The calls with their times, the slowest first. */
function ranked(calls: Call[], time: (call: Call) => number): { call: Call; time: number }[] {
  return calls.map((call) => ({ call, time: time(call) })).sort((a, b) => b.time - a.time);
}

function showCall(api: Api, { name, args }: Call): string {
  const show = (arg: Call["args"][number]): string => {
    if (typeof arg === "string") return `${arg.length} characters`;
    return typeof arg === "bigint" ? api.toPrecision(api.fromBits(arg), 5) : String(arg);
  };
  return `${name}(${args.map(show).join(", ")})`;
}

for (const api of Object.values(PRECISIONS).filter(({ NAME }) => wanted(NAME))) {
  const worst = candidates(api).map((calls) => ranked(calls, (call) => warmTime(api, call))[0]);
  const [warm] = worst.sort((a, b) => b.time - a.time);
  const [cold] = ranked(
    worst.map(({ call }) => call),
    (call) => coldTime(api, call),
  );
  for (const [row, { call, time }] of Object.entries({ "slowest call": warm, "slowest first call": cold })) {
    const verdict = time < LIMIT_NANOSECONDS ? "" : "  MISSED";
    note(`${api.NAME} ${row}`, `${showTime(time).padStart(9)}  ${showCall(api, call)}  under 1 s${verdict}`);
  }
}
