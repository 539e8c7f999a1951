import type { Command } from "commander";
import { readDigits } from "../arguments.js";

/** Gives `binade` its command `trace`, whose code loads only if it is called. */
export function addTrace(binade: Command): void {
  binade
    .command("trace")
    .description("run a program on plain numbers, unchanged, and find the lines where it loses its digits")
    .usage("[options] <program> [-- args...]")
    .argument("<program>", "a JavaScript or TypeScript file")
    .argument("[args...]", "the program's own arguments")
    .option("--digits <count>", "exit with 1 unless every number that it prints has this many right", readDigits)
    .action(async (file: string, args: string[], _, command: Command) => {
      if (binade.getOptionValueSource("precisions") === "cli") {
        command.error("error: trace takes no --precisions: it runs in doubles, beside f128 and f256");
      }
      const { trace } = await import("./command.js");
      await trace(file, args, command.optsWithGlobals());
    });
}
