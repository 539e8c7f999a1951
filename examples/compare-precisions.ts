// Runs hard-problems.ts once in each precision, and counts the correct digits of its answers.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PRECISIONS = ["f16", "bf16", "f32", "f64", "f128", "f256"];

/** The true values, as fractions, in the order in which the program prints its answers. */
const PROBLEMS: { title: string; truth: [numerator: bigint, denominator: bigint] }[] = [
  { title: "Rump's polynomial at (77617, 33096): -54767/66192 = -0.827396…", truth: [-54767n, 66192n] },
  {
    title: "Muller's recurrence, term 20: 6.036031…",
    truth: [3n * 6n ** 21n - 4n * 5n ** 21n, 3n * 6n ** 20n - 4n * 5n ** 20n],
  },
  { title: "Least-squares fit of 1 + x + x² + x³ + x⁴, worst coefficient: 1", truth: [1n, 1n] },
];

function run(precision: string): string[] {
  const program = fileURLToPath(new URL("hard-problems.ts", import.meta.url));
  const flags = [`--conditions=${precision}`, "--import", "tsx"];
  return execFileSync(process.execPath, [...flags, program], { encoding: "utf8" }).split("\n");
}

/** `floor(-log10(relative error))`, in integers. */
function correctDigits(answer: string, [numerator, denominator]: [bigint, bigint]): string {
  const match = /^(-?\d+)\.?(\d*)(?:e(.+))?$/.exec(answer);
  if (match === null) return "0";
  const [, whole, fraction, exponent = "0"] = match;
  const places = Number(exponent) - fraction.length;
  const truth = numerator * 10n ** BigInt(Math.max(-places, 0));
  const error = BigInt(whole + fraction) * 10n ** BigInt(Math.max(places, 0)) * denominator - truth;
  return error === 0n ? "all" : String(String(truth / error).replace("-", "").length - 1);
}

const answers = PRECISIONS.map(run);
PROBLEMS.forEach(({ title, truth }, problem) => {
  console.log(`\n${title}\n\n  format  correct digits  answer`);
  PRECISIONS.forEach((precision, row) => {
    const answer = answers[row][problem];
    console.log(`  ${precision.padEnd(6)}  ${correctDigits(answer, truth).padStart(14)}  ${answer}`);
  });
});
