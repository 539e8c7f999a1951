import { fileURLToPath } from "node:url";
import { RuleTester } from "eslint";
import { parser } from "typescript-eslint";
import { describe, it } from "vitest";
import plugin from "../dist/index.js";

RuleTester.describe = describe;
RuleTester.it = it;

const folder = fileURLToPath(new URL("project", import.meta.url));

/** A report: its message's id, and then the whole program after each of its suggestions. */
type Report = string | [messageId: string, ...suggestions: string[]];
type Invalid = [code: string, fixed: string | null, ...reports: Report[]];

interface Cases {
  /** What stands before each program, and before each result. */
  prelude?: string;
  /** The project's settings, or null for ESLint's own parser. */
  tsconfig?: string | null;
  /** By default, one that shows a file with no types to be a module. */
  extension?: string;
  valid?: string[];
  invalid?: Invalid[];
}

export function check(rule: string, title: string, cases: Cases) {
  const { prelude = "", tsconfig = "tsconfig.json", valid = [], invalid = [] } = cases;
  const { extension = tsconfig ? "ts" : "mjs" } = cases;
  const parserOptions = { project: tsconfig, tsconfigRootDir: folder, disallowAutomaticSingleRunInference: true };
  const tester = new RuleTester(tsconfig ? { languageOptions: { parser, parserOptions } } : {});
  const toCase = (code: string) => ({
    name: code,
    code: prelude + code,
    filename: `${folder}/case.${extension}`,
  });

  function toError(report: Report) {
    const [messageId, ...outputs] = [report].flat();
    return { messageId, suggestions: outputs.map((output) => ({ messageId: "rewrite", output: prelude + output })) };
  }

  tester.run(title, plugin.rules![rule], {
    valid: valid.map(toCase),
    invalid: invalid.map(([code, fixed, ...reports]) => ({
      ...toCase(code),
      output: fixed && prelude + fixed,
      errors: reports.map(toError),
    })),
  });
}
