import { type FloatLike, unwrap } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import { Fault, parseTemplate } from "@binade/formula-language";
import * as conversion from "../main/conversion/index.js";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { ZERO } from "../shared/limits.js";
import { compile } from "./compile.js";
import { link, type Operation } from "./plan.js";

// V8 folds private constants into optimised code, but not imports.
const from = conversion.from as (value: unknown) => Float;
const isFloat = backend.isFloat;

/** `from` would copy a wide Float. */
const admit = typeof ZERO === "number" ? from : (value: unknown): Float => (isFloat(value) ? value : from(value));

/** A call site. Its strings are the same object at every call. */
interface Site {
  readonly strings: TemplateStringsArray;
  readonly run: Operation;
  /** The site that was called after this one the last time. In a loop it is again, which spares a lookup. */
  next: Site | undefined;
}

const sites = new WeakMap<TemplateStringsArray, Site>();
const latest: { site: Site | undefined } = { site: undefined };

function makeSite(strings: TemplateStringsArray): Site {
  if (!Array.isArray(strings?.raw)) {
    throw wrongType("calc", "a template, as in calc`${x} + 1` (formula takes a string)", strings);
  }
  // A bad escape leaves a part undefined, and the parser then points at the backslash.
  const program = parseTemplate(strings.raw.map((raw, index) => strings[index] ?? raw));
  if (program instanceof Fault) return unwrap({ ok: false, error: program.toFailure("calc") });

  const site = { strings, run: compile(link(program), { admit }), next: undefined };
  sites.set(strings, site);
  return site;
}

const lookUp = (strings: TemplateStringsArray): Site => {
  const site = sites.get(strings) ?? makeSite(strings);
  if (latest.site !== undefined) latest.site.next = site;
  return site;
};

/**
 * The value of a formula that is written as a template. What is interpolated is a value, which `from` converts, and
 * never formula text. Each call site is parsed once.
 *
 * @throws `FloatError` as `formula` and `from` do.
 * @example calc`${TWO} * ${3}^2 / 4 + 0.5`; // 5
 */
export function calc(strings: TemplateStringsArray, ...values: FloatLike[]): Float {
  const expected = latest.site?.next;
  const { run } = (latest.site = expected !== undefined && expected.strings === strings ? expected : lookUp(strings));
  return run(...values) as Float;
}
