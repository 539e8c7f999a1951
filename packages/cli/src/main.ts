#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
import { readAlias, readDigits, readPrecisions, readSeconds, shieldFormulas } from "./arguments.js";
import { PRECISIONS } from "./precisions.js";
import { Mistake } from "./terminal.js";

const MISTAKE_STATUS = 2;
const EXAMPLES = `
Examples:
  binade "sin(1e22)"
  binade "-1/3" --precisions f32,f64
  binade compare orbit.ts --digits 6 -- --steps 1000`;

const { version, description } = createRequire(import.meta.url)("../package.json");

const binade = new Command("binade")
  .description(description)
  .version(version)
  .exitOverride()
  .configureHelp({ showGlobalOptions: true })
  .addHelpText("afterAll", EXAMPLES)
  .usage('[options] "formula"\n       binade compare [options] <program> [-- args...]')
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

binade
  .command("compare")
  .description("run a program in each precision, and count the digits that agree with the widest run")
  .usage("[options] <program> [-- args...]")
  .argument("<program>", "a JavaScript or TypeScript file")
  .argument("[args...]", "the program's own arguments")
  .option("--alias <name>", "the name under which the program imports its precision", readAlias, "float")
  .option("--digits <count>", "name the narrowest precision that has this many; exit with 1 if none has", readDigits)
  .option("--timeout <seconds>", "stop a run after this long (default: 10 + 10 × the widest run)", readSeconds)
  .action(async (file: string, args: string[], { alias, timeout }, command: Command) => {
    const { compare } = await import("./compare/command.js");
    process.exitCode = await compare({ file, args, alias, timeout }, command.optsWithGlobals());
  });

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await binade.parseAsync(shieldFormulas(process.argv.slice(2)), { from: "user" });
} catch (error) {
  if (error instanceof Mistake) console.error(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : MISTAKE_STATUS;
}
