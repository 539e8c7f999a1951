import { parseFormula, type Program } from "@binade/formula-language";
import { trueValue } from "../src/true-value.js";

export function programOf(text: string, parameters: string[] = []): Program {
  const program = parseFormula(parameters, text);
  if (program instanceof Error) throw program;
  return program;
}

export const truthOf = (text: string) => trueValue(programOf(text));
