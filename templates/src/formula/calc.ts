// What `calc` does for every kind of value: it finds the function of a call site, or makes it.
import { unwrap } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import { Fault, parseTemplate } from "@binade/formula-language";
import type { Kind } from "./kind.js";
import type { Operation } from "./plan.js";

/** A call site. Its strings are the same object at every call. */
interface Site {
  readonly strings: TemplateStringsArray;
  /** Generic code may use one site with several kinds of value. */
  readonly kind: Kind;
  readonly run: Operation;
  /** The site that was called after this one the last time. In a loop it is again, which spares a lookup. */
  next: Site | undefined;
}

const sites = new WeakMap<TemplateStringsArray, readonly Site[]>();
const latest: { site: Site | undefined } = { site: undefined };

function makeSite(kind: Kind, strings: TemplateStringsArray): Site {
  if (!Array.isArray(strings?.raw)) {
    throw wrongType("calc", "a template, as in calc`${x} + 1` (formula takes a string)", strings);
  }
  // A bad escape leaves a part undefined, and the parser then points at the backslash.
  const program = parseTemplate(
    strings.raw.map((raw, index) => strings[index] ?? raw),
    kind.vocabulary,
  );
  if (program instanceof Fault) return unwrap({ ok: false, error: program.toFailure("calc") });

  const site = { strings, kind, run: kind.build(program, { admit: kind.convert }), next: undefined };
  sites.set(strings, [...(sites.get(strings) ?? []), site]);
  return site;
}

/** A link keeps a site alive after its template is gone, and with it all that came later. So only this many are kept. */
const MOST_LINKS = 256;
const linked: Site[] = [];

function follow(previous: Site, next: Site): void {
  if (previous.next === undefined) {
    if (linked.length >= MOST_LINKS) {
      for (const site of linked) site.next = undefined;
      linked.length = 0;
    }
    linked.push(previous);
  }
  previous.next = next;
}

const lookUp = (kind: Kind, strings: TemplateStringsArray): Site => {
  const site = sites.get(strings)?.find((each) => each.kind === kind) ?? makeSite(kind, strings);
  if (latest.site !== undefined) follow(latest.site, site);
  return site;
};

/** The function of the values that are interpolated between `strings`. */
export function templateFunction(kind: Kind, strings: TemplateStringsArray): Operation {
  const expected = latest.site?.next;
  const isExpected = expected !== undefined && expected.strings === strings && expected.kind === kind;
  return (latest.site = isExpected ? expected : lookUp(kind, strings)).run;
}
