/**
 * ESLint rules for what the compiler cannot enforce: that a program means the same in every precision, and on every engine.
 *
 * @module
 */
import { createRequire } from "node:module";
import type { ESLint, Linter } from "eslint";
import { noEngineMath } from "./rules/no-engine-math.js";
import { noFloatOperators } from "./rules/no-float-operators.js";
import { noRoundedLiteral } from "./rules/no-rounded-literal.js";

interface Plugin extends ESLint.Plugin {
  readonly configs: {
    /** `no-float-operators` and `no-rounded-literal`, which make a swap of precision safe. Both need type information. */
    readonly recommended: Linter.Config;
    /** `no-engine-math`, for plain numbers that must have the same bits on every engine. */
    readonly deterministic: Linter.Config;
  };
}

const NAMESPACE = "@binade";
const { name, version } = createRequire(import.meta.url)("../package.json");

const rules: Record<string, unknown> = {
  "no-float-operators": noFloatOperators,
  "no-rounded-literal": noRoundedLiteral,
  "no-engine-math": noEngineMath,
};

function config(title: string, ruleNames: string[]): Linter.Config {
  return {
    name: `${NAMESPACE}/${title}`,
    plugins: { [NAMESPACE]: plugin },
    rules: Object.fromEntries(ruleNames.map((rule) => [`${NAMESPACE}/${rule}`, "error"])),
  };
}

/** The rules, and two flat configs that turn them on. */
const plugin = { meta: { name, version, namespace: NAMESPACE }, rules, configs: {} } as Plugin;

Object.assign(plugin.configs, {
  recommended: config("recommended", ["no-float-operators", "no-rounded-literal"]),
  deterministic: config("deterministic", ["no-engine-math"]),
});

export default plugin;

/** The two flat configs, also for a config file that loads the plugin with `require`. */
export const configs: Plugin["configs"] = plugin.configs;
