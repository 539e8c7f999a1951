// How a locale writes numbers, as the engine's `Intl` has it.
import { badArgument, wrongType } from "@binade/constraints/internal";

/** The separators and digits of a locale. */
export interface Convention {
  readonly decimal: string;
  /** Empty if it has no groups. */
  readonly group: string;
  /** The digits in the group before the fraction. */
  readonly groupSize: number;
  /** Whether its digits are the ideographs 〇 to 九, which Unicode does not class as digits. */
  readonly hasHanDigits?: boolean;
}

/** Making an `Intl.NumberFormat` takes as long as reading a hundred numbers. Tags may come from users, so few are kept. */
const MOST_CACHED = 64;
let conventions: Map<string, Convention> | undefined;

function isSupported(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    // It is no language tag.
    return false;
  }
}

function askIntl(operation: string, locale: string): Convention {
  // For a locale that it does not know, Intl would silently take the machine's.
  if (!isSupported(locale)) throw badArgument(operation, "locale", locale, 'a tag that Intl knows, such as "de-CH"');
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567890.5);
  const last = (type: string): string | undefined => parts.filter((part) => part.type === type).pop()?.value;
  const group = last("group");
  const groupSize = group === undefined ? 3 : Array.from(last("integer") ?? "").length;
  return { decimal: last("decimal") ?? ".", group: group ?? "", groupSize, hasHanDigits: last("fraction") === "五" };
}

/** The separators of `locale`. It throws if the engine does not know them. */
export function conventionOf(operation: string, locale: string): Convention {
  if (typeof locale !== "string") throw wrongType(operation, "a string for locale", locale);
  if (typeof globalThis.Intl?.NumberFormat?.prototype.formatToParts !== "function") {
    throw badArgument(operation, "locale", locale, "replaced by decimal and group where there is no Intl.NumberFormat");
  }
  conventions ??= new Map();
  let convention = conventions.get(locale);
  if (convention === undefined) {
    convention = askIntl(operation, locale);
    if (conventions.size === MOST_CACHED) conventions.clear();
    conventions.set(locale, convention);
  }
  return convention;
}
