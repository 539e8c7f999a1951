/** Longer names are compared by their start, which keeps the time linear. */
const COMPARED_LENGTH = 32;

/** A name without what conventions differ in: letter case and underscores. */
export const simplified = (name: string): string => name.toLowerCase().replaceAll("_", "");

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swapped = isSwap ? older[column - 2] + 1 : Infinity;
      current.push(Math.min(previous[column] + 1, current[column - 1] + 1, replaced, swapped));
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length];
}

const digitsOf = (name: string): string => name.replace(/\D/g, "");
const lettersOf = (name: string): string => [...name].sort().join("");

/** How many slips of the hand turn `name` into `word`, or Infinity if it is more likely another word. */
function slips(word: string, name: string): number {
  const length = Math.min(word.length, name.length);
  if (length < 3 || digitsOf(word) !== digitsOf(name)) return Infinity;
  // Short words that differ in one letter have little in common: sum and sub, cot and cos.
  if (length < 5 && word.length === name.length && lettersOf(word) !== lettersOf(name)) return Infinity;

  const distance = editDistance(word, name);
  return distance <= (length < 8 ? 1 : 2) ? distance : Infinity;
}

/** The first of `names` that is spelt most like `word`, if `word` could be a slip for any. */
export function nearestName(word: string, names: readonly string[]): string | undefined {
  const compared = (name: string): string => simplified(name).slice(0, COMPARED_LENGTH);
  const typed = compared(word);
  const distances = names.map((name) => slips(typed, compared(name)));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least === Infinity ? undefined : names[distances.indexOf(least)];
}
