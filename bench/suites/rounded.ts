// Each function of `./rounded` beside the main entry's, which rounds to nearest.
import type { RoundedApi } from "@binade/constraints";
import { compare, loop, wanted } from "../harness.js";
import { type Columns, MATH_NAMES, mathArguments } from "../math-arguments.js";
import { type Api, operands, PRECISIONS } from "../operands.js";

const ROUNDING = process.env.BENCH_ROUNDING ?? "floor";

const ARITHMETIC = [
  ...(["add", "sub", "mul", "div", "recip", "square", "sqrt", "mulAdd", "squareAdd", "sumOfSquares"] as const),
  ...(["midpoint", "absSub", "divEuclid", "remEuclid"] as const),
];

function compareRounded(
  api: Api,
  rounded: RoundedApi<unknown>,
  name: keyof typeof rounded,
  make: () => Columns,
  atMost: number,
): void {
  const row = `${api.NAME} rounded ${name}`;
  if (!wanted(row)) return;
  const columns = make();
  const [a, b, c] = columns;
  const args = ["a[i]", "b[i]", "c[i]"].slice(0, columns.length).join(", ");
  const first = name === "lnGamma" ? "[0]" : "";
  compare({
    name: row,
    ours: loop(`run(${args}, "${ROUNDING}")${first}`, { run: rounded[name], a, b, c }),
    peerName: "ours, to nearest",
    peer: loop(`run(${args})${first}`, { run: api[name], a, b, c }),
    atMost,
  });
}

for (const api of Object.values(PRECISIONS)) {
  const rounded: RoundedApi<unknown> = await import(`@binade/${api.NAME}/rounded`);
  for (const name of ARITHMETIC) {
    const make = (): Columns => ["a", "b", "c"].slice(0, api[name].length).map((seed) => operands(api, seed));
    compareRounded(api, rounded, name, make, api.BITS <= 64 ? 4 : 1.3);
  }
  for (const name of MATH_NAMES) compareRounded(api, rounded, name, () => mathArguments(api, name, "usual"), 1.5);
}
