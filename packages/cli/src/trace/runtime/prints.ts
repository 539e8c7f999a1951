// Numbers that become text.
import { operand, placeOf } from "./call.js";
import { endPrint, notePrinted } from "./findings.js";
import { isList, type Reach, visitNumbers } from "./looking.js";
import type { MaybeShadow } from "./shadow.js";
import type { Site } from "./sites.js";
import { rememberText } from "./texts.js";

/** Notes one run of a site that prints `values`, with the numbers inside them as far as `reach`. */
export function print(
  site: Site,
  values: readonly unknown[],
  shadows: readonly MaybeShadow[] | undefined,
  reach?: Reach,
): void {
  const place = placeOf(site);
  let hasPrinted = false;
  function note(value: number, shadow: MaybeShadow): MaybeShadow {
    notePrinted(place, value, shadow && operand(site, value, shadow));
    hasPrinted = true;
    return shadow;
  }

  values.forEach((value, index) => {
    if (typeof value === "number") note(value, shadows?.[index]);
    else if (reach !== undefined) visitNumbers(value, note, reach);
  });
  if (hasPrinted) endPrint(place);
}

/** An array joins its elements, and any other object has its own way to become text. */
export const ELEMENTS: Reach = { depth: 0, elements: Infinity };

/** For a value that is converted to a string. */
export function interpolate(site: Site, value: unknown, shadow: MaybeShadow): void {
  if (typeof value === "number") {
    const place = placeOf(site);
    notePrinted(place, value, shadow && operand(site, value, shadow));
    endPrint(place);
    if (shadow !== undefined) rememberText(String(value), () => shadow);
  } else if (typeof value === "object" && isList(value)) {
    const isNested = Array.isArray(value[0]);
    print(site, [value], undefined, isNested ? { ...ELEMENTS, depth: 1 } : ELEMENTS);
  }
}
