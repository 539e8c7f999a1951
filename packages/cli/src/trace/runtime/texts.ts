// The texts that were last made of numbers with shadows, for a program that reads one back: `Number(x.toFixed(2))`.
import { isSame, type MaybeShadow } from "./shadow.js";

const MOST_TEXTS = 1000;

const texts = new Map<string, () => MaybeShadow>();

/** `shadowOf` gives the shadow of the number that the text spells. Without it, that number is exact. */
export function rememberText(text: string, shadowOf: (() => MaybeShadow) | undefined): void {
  if (texts.size > 0) texts.delete(text);
  if (shadowOf === undefined) return;
  texts.set(text, shadowOf);
  if (texts.size > MOST_TEXTS) texts.delete(texts.keys().next().value as string);
}

/** The shadow of `value`, which was read from `text`. Other text is data, and so is exact. */
export function shadowOfText(text: string, value: number): MaybeShadow {
  const shadow = texts.size === 0 ? undefined : texts.get(text)?.();
  return shadow !== undefined && isSame(shadow.value, value) ? shadow : undefined;
}
