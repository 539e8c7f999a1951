// @binade/math beside the engine's `Math`.
import * as math from "@binade/math";
import { compare, loop, SIZE } from "../harness.js";
import { mathArguments, type MathName, MOST_USED, SECOND_MOST_USED } from "../math-arguments.js";
import { operands, PRECISIONS } from "../operands.js";

const { f64 } = PRECISIONS;
const F64_NAMES: Record<string, string> = { log: "ln", log1p: "ln1p" };

function targetOf(name: MathName): number | undefined {
  if (MOST_USED.includes(name)) return 1.05;
  return SECOND_MOST_USED.includes(name) ? 1.3 : undefined;
}

/** Times `expression`, in which `$` stands for this package or for `Math`. */
function compareWithMath(name: string, expression: string, scope: Record<string, unknown>, atMost?: number): void {
  const used = Object.entries(math).filter(([each]) => expression.includes(`$.${each}(`));
  compare({
    name: `math ${name}`,
    ours: loop(expression.replaceAll("$.", ""), { ...Object.fromEntries(used), ...scope }),
    peerName: "Math",
    peer: loop(expression.replaceAll("$.", "Math."), scope),
    atMost,
  });
}

for (const name of Object.keys(math).filter((each) => each in Math)) {
  const f64Name = (F64_NAMES[name] ?? name) as MathName;
  const [a, b] = mathArguments(f64, f64Name, "usual");
  compareWithMath(name, `$.${name}(${b === undefined ? "a[i]" : "a[i], b[i]"})`, { a, b }, targetOf(f64Name));
}

const [a, b, c, d] = ["a", "b", "c", "d"].map((name) => operands(f64, `side ${name}`, 0.1, 10));
compareWithMath("hypot of 3", "$.hypot(a[i], b[i], c[i])", { a, b, c });
compareWithMath("hypot of 4", "$.hypot(a[i], b[i], c[i], d[i])", { a, b, c, d });

// These share the engine's budget for inlining.
compareWithMath("exp, sin, cos and log", "$.exp(a[i]) + $.sin(a[i]) + $.cos(a[i]) + $.log(a[i])", { a }, 1.1);

// Arguments that programs really pass. `k` is a whole number from 0 to 24.
const k = Float64Array.from({ length: SIZE }, (_, index) => (index * 7) % 25);
const ofWhole = ["exp", "log", "log2", "log10", "sin", "cos", "tan", "atan", "cbrt"].map((name) => `${name}(k[i])`);
const powers = ["pow(a[i], 0.5)", "pow(a[i], 2)", "pow(k[i], 3)", "pow(2, k[i])", "pow(10, k[i])", "pow(-a[i], k[i])"];
const angles = ["sin(k[i] * Math.PI)", "cos(k[i] * Math.PI / 2)", "sin(a[i] / 1e4)", "atan2(k[i] - 12, 5)"];
for (const call of [...powers, ...angles, ...ofWhole]) {
  compareWithMath(call.replaceAll("[i]", ""), `$.${call}`, { a, k }, 3);
}
