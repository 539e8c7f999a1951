// The time to import a package and to make the first call, each in a new process.
import { execFileSync } from "node:child_process";
import { note, showTime, wanted } from "../harness.js";
import { PRECISIONS } from "../operands.js";

function measure(name: string): number[] {
  const program = `
    const times = [performance.now()];
    const float = await import("@binade/${name}");
    times.push(performance.now());
    float.mul(float.PI, float.E);
    times.push(performance.now());
    float.exp(float.PI);
    times.push(performance.now());
    console.log(JSON.stringify(times.slice(1).map((time, index) => time - times[index])));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", program], { encoding: "utf8" }));
}

for (const name of Object.keys(PRECISIONS).filter(wanted)) {
  const runs = Array.from({ length: 7 }, () => measure(name));
  const [load, mul, exp] = [0, 1, 2].map((step) => showTime(1e6 * Math.min(...runs.map((run) => run[step]))));
  note(name, `import ${load}, first mul ${mul}, first exp ${exp}`);
}
