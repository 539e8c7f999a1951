/** Longer names are compared by their start, which keeps the time linear. */
const COMPARED_LENGTH = 32;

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

/** The first of `names` that is spelt most like `word`, whatever the letter case. */
export function nearestName(word: string, names: readonly string[]): string {
  const simplified = (name: string): string => name.slice(0, COMPARED_LENGTH).toLowerCase();
  const distances = names.map((name) => editDistance(simplified(word), simplified(name)));
  return names[distances.reduce((best, distance, index) => (distance < distances[best] ? index : best), 0)];
}
