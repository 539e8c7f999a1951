/** The double that every number within `error` of `head + tail` rounds to, or NaN. `error` must cover the test too. */
export function settled(head: number, tail: number, error: number): number {
  const result = head + (tail - error);
  return result === head + (tail + error) ? result : NaN;
}
