#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
import { readPrecisions, shieldFormulas } from "./arguments.js";
import { addCompare } from "./compare/options.js";
import { PRECISIONS } from "./precisions.js";
import { Mistake } from "./terminal.js";
import { addTrace } from "./trace/options.js";

const MISTAKE_STATUS = 2;
const EXAMPLES = `
Examples:
  binade "sin(1e22)"
  binade "-1/3" --precisions f32,f64
  binade "(1 - cos(x)) / x^2" x=1e-9
  binade trace stats.js
  binade compare orbit.ts --digits 6 -- --steps 1000`;

const { version, description } = createRequire(import.meta.url)("../package.json");

const binade = new Command("binade")
  .description(description)
  .version(version)
  .exitOverride()
  .configureHelp({ showGlobalOptions: true })
  .addHelpText("afterAll", EXAMPLES)
  .usage('[options] "formula" [name=value...]\n       binade trace|compare [options] <program> [-- args...]')
  .argument("[formula...]", "a formula to work out in each precision, with its wrong digits and its error in ulps")
  .addOption(
    new Option("--precisions <list>", "the precisions to use, with commas between")
      .argParser(readPrecisions)
      .default(PRECISIONS, PRECISIONS.join(",")),
  )
  .option("--json", "print JSON, and nothing else, on standard output")
  .action(async (words: string[], options) => {
    if (words.length === 0) binade.help({ error: true });
    const { showFormula } = await import("./formula.js");
    await showFormula(words, options);
  });

addTrace(binade);
addCompare(binade);

// A reader such as `head` may leave early. A command sets its exit status before it prints.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});
process.stderr.on("error", () => {});

try {
  const commands = binade.commands.map((command) => command.name());
  await binade.parseAsync(shieldFormulas(process.argv.slice(2), commands), { from: "user" });
} catch (error) {
  if (error instanceof Mistake) console.error(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : MISTAKE_STATUS;
}
