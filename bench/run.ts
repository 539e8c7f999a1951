// Usage: npm run bench [-- SUITE [ROWS]], where both are regular expressions. Each suite gets a process of its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const [suites = "", rows = ""] = process.argv.slice(2);
const folder = new URL("suites/", import.meta.url);

console.log(`Node ${process.version}, ${cpus()[0].model}. A ratio is our time over the peer's.`);
for (const file of readdirSync(folder).filter((name) => name.endsWith(".ts") && new RegExp(suites).test(name))) {
  console.log(`\n# ${file.replace(".ts", "")}`);
  const suite = fileURLToPath(new URL(file, folder));
  const { status } = spawnSync(process.execPath, ["--import", "tsx", suite, rows], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
