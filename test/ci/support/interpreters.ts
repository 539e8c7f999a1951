// Engines that load no modules. Each runs one script, and gives what that passed to `print`.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "../../../codegen/paths.js";
import { shell } from "./shell.js";

const RUNTIMES = join(ROOT, "test/ci/runtimes");
const load = createRequire(join(RUNTIMES, "package.json"));

export type Interpret = (script: string, folder: string) => Promise<string>;

export const inQuickJS: Interpret = (script, folder) => {
  writeFileSync(join(folder, "quickjs.js"), script);
  return shell(folder)(process.execPath, join(RUNTIMES, "quickjs.js"), "quickjs.js");
};

/** Hermes has no classes, and its `let` is `var`, so React Native's preset lowers the script first, as in an app. */
export const inHermes: Interpret = async (script, folder) => {
  const settings = { enableBabelRuntime: false, unstable_transformProfile: "hermes-stable" };
  const presets = [[load("@react-native/babel-preset"), settings]];
  const options = { presets, filename: "script.js", babelrc: false, configFile: false };
  writeFileSync(join(folder, "hermes.js"), (await load("@babel/core").transformAsync(script, options)).code);
  const system = process.platform === "darwin" ? "osx-bin" : "linux64-bin";
  return shell(folder)(join(RUNTIMES, "node_modules/hermes-engine-cli", system, "hermes"), "-w", "hermes.js");
};
