import type { Command } from "commander";
import { readAlias, readDigits, readPattern, readSeconds, readTolerance } from "../arguments.js";

/** Gives `binade` its command `compare`, whose code loads only if it is called. */
export function addCompare(binade: Command): void {
  binade
    .command("compare")
    .description("run a program in each precision, and count the digits that agree with the widest run")
    .usage("[options] <program> [-- args...]")
    .argument("<program>", "a JavaScript or TypeScript file")
    .argument("[args...]", "the program's own arguments")
    .option("--alias <name>", "the name under which the program imports its precision", readAlias, "float")
    .option("--digits <count>", "name the narrowest precision that has this many; exit with 1 if none has", readDigits)
    .option("--tolerance <number>", "numbers that differ by no more than this agree in full", readTolerance)
    .option("--ignore <regex>", "leave out the lines that match, such as timings", readPattern)
    .option("--timeout <seconds>", "stop a run after this long (default: 10 + 10 × the widest run)", readSeconds)
    .action(async (file: string, args: string[], { alias, timeout }, command: Command) => {
      const { compare } = await import("./command.js");
      await compare({ file, args, alias, timeout }, command.optsWithGlobals());
    });
}
