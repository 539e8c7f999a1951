import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Handlebars from "handlebars";
import { format } from "oxfmt";
import { GeneratorError } from "./error.js";
import { helpers } from "./helpers.js";
import { listFiles, ROOT } from "./paths.js";
import type { Precision } from "./precision.js";

/** What a template is expanded for: a precision, or a package that has none. */
type Target = Precision | { readonly name: string };

/** The default export of a file in codegen/data: what `(data "name")` gives a template. */
type DataMaker = (precision: Target) => unknown;

const PARTIALS = join(ROOT, "templates/partials");

/** Oxfmt lays code out as Prettier does. Prettier itself would take most of the generator's time. */
const STYLE = { ...JSON.parse(readFileSync(join(ROOT, ".prettierrc.json"), "utf8")), sortPackageJson: false };

const made = new Map<string, unknown>();

/** Handlebars cannot wait, so the data that `source` names is made beforehand, and only once. */
async function makeData(source: string, precision: Target): Promise<Map<string, unknown>> {
  const data = new Map<string, unknown>();
  for (const [, name] of source.matchAll(/\(data "([^"]+)"\)/g)) {
    const key = `${precision.name}/${name}`;
    if (!made.has(key)) {
      const file = join(ROOT, "codegen/data", `${name}.ts`);
      if (!existsSync(file)) throw new Error(`there is no codegen/data/${name}.ts`);
      const { default: make }: { default: DataMaker } = await import(pathToFileURL(file).href);
      made.set(key, await make(precision));
    }
    data.set(name, made.get(key));
  }
  return data;
}

/** Strict mode checks `{{name}}` but not arguments, where a misspelt `{{#if name}}` would just be false. */
function refusingUndefined(name: string, helper: Handlebars.HelperDelegate): Handlebars.HelperDelegate {
  return function (this: unknown, ...args: unknown[]): unknown {
    if (!args.includes(undefined)) return Reflect.apply(helper, this, args);
    const { loc } = args.at(-1) as { loc: { start: { line: number } } };
    throw new Error(`an argument of "${name}" is not defined on line ${loc.start.line}`);
  };
}

function expand(source: string, precision: Target, data: Map<string, unknown>): string {
  const engine = Handlebars.create();
  engine.registerHelper({ ...helpers, data: (name: string) => data.get(name) });
  for (const name of ["if", "unless", "each", "with", ...Object.keys(helpers)]) {
    engine.registerHelper(name, refusingUndefined(name, engine.helpers[name]));
  }
  for (const file of listFiles(PARTIALS)) {
    engine.registerPartial(file.replace(/\.hbs$/, ""), readFileSync(join(PARTIALS, file), "utf8"));
  }
  return engine.compile(source, { strict: true, noEscape: true })(precision);
}

/** The formatted text that the Handlebars file `templates/<path>` gives for one precision. */
export async function render(path: string, precision: Target): Promise<string> {
  const file = join(ROOT, "templates", path);
  const source = readFileSync(file, "utf8");
  try {
    const text = expand(source, precision, await makeData(source, precision));
    const { code, errors } = await format(file.replace(/\.hbs$/, ""), text, STYLE);
    if (errors.length > 0) throw new Error(errors[0].codeframe ?? errors[0].message);
    return code;
  } catch (error) {
    const cause = error instanceof Error ? error.message.replace(" in [object Object]", "") : String(error);
    const line = source.split("\n")[Number(/on line (\d+)$/.exec(cause)?.[1]) - 1];
    throw new GeneratorError(`templates/${path}`, `${cause}${line ? `: ${line.trim()}` : ""} (for ${precision.name})`);
  }
}
