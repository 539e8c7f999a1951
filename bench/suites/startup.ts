// The time to import each entry, and to make a precision's first calls, each in a new process.
import { execFileSync } from "node:child_process";
import { NUMBER_PACKAGES, publicEntries } from "../../scripts/packages.js";
import { compare, note, showTime, wanted } from "../harness.js";
import { PRECISIONS } from "../operands.js";

const ROUNDS = 15;

/** The nanoseconds that each of `statements` takes. */
function timeInNewProcess(...statements: string[]): number[] {
  const program = `
    const times = [performance.now()];
    ${statements.map((statement) => `${statement}; times.push(performance.now());`).join("\n")}
    console.log(JSON.stringify(times.slice(1).map((time, index) => 1e6 * (time - times[index]))));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", program], { encoding: "utf8" }));
}

const importing = (specifier: string) => () => timeInNewProcess(`await import("${specifier}")`)[0];

for (const entry of NUMBER_PACKAGES.flatMap(publicEntries)) {
  compare({
    name: `import ${entry}`,
    ours: importing(`@binade/${entry}`),
    peerName: "decimal.js",
    peer: importing("decimal.js"),
    atMost: entry.includes("/") ? 2 : 1.5,
    rounds: ROUNDS,
  });
}

for (const name of Object.keys(PRECISIONS).filter((each) => wanted(`first calls of ${each}`))) {
  const steps = [`const f = await import("@binade/${name}")`, "f.mul(f.PI, f.E)", "f.exp(f.PI)"];
  const runs = Array.from({ length: ROUNDS }, () => timeInNewProcess(...steps));
  const [mul, exp] = [1, 2].map((step) => showTime(Math.min(...runs.map((run) => run[step]))));
  note(`first calls of ${name}`, `mul ${mul}, exp ${exp}`);
}
