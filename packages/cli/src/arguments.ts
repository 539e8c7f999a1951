// Readers of the values on the command line.
import { isFinite, parse, type Repr } from "@binade/exact";
import { InvalidArgumentError } from "commander";
import { type Precision, PRECISIONS } from "./precisions.js";

/** In the order of their width, however they were listed. */
export function readPrecisions(list: string): Precision[] {
  const names = list.split(",").map((name) => name.trim());
  const unknown = names.find((name) => !PRECISIONS.some((precision) => precision === name));
  if (unknown === undefined) return PRECISIONS.filter((precision) => names.includes(precision));
  throw new InvalidArgumentError(`There is no precision "${unknown}". Choose from ${PRECISIONS.join(", ")}.`);
}

export function readDigits(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number, such as 6.");
}

export function readSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds above 0.");
}

export function readAlias(name: string): string {
  if (/^\S*[^\s/]$/.test(name)) return name;
  throw new InvalidArgumentError("It must be the name in the program's imports, such as float or #float.");
}

export function readTolerance(text: string): Repr<10> {
  try {
    const tolerance = parse(text);
    if (isFinite(tolerance) && tolerance.significand >= 0n) return tolerance;
  } catch {
    // What is no number gets the same message.
  }
  throw new InvalidArgumentError("It must be a number that is not negative, such as 1e-20.");
}

/** The option may be given several times. */
export function readPattern(source: string, earlier: readonly RegExp[] = []): RegExp[] {
  try {
    return [...earlier, new RegExp(source)];
  } catch (error) {
    throw new InvalidArgumentError(`${(error as SyntaxError).message}.`);
  }
}

const OPTION = /^(--$|--[a-zA-Z][\w-]*(=|$)|-[a-zV]$)/;

/** A formula may start with a minus. A space before it keeps it from being read as an option. */
export function shieldFormulas(args: readonly string[], commands: readonly string[]): string[] {
  if (args.some((arg) => commands.includes(arg))) return [...args];
  return args.map((arg) => (arg.startsWith("-") && !OPTION.test(arg) ? ` ${arg}` : arg));
}
