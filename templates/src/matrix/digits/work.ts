// A quick path gets as much work as the exact one would take, and gives up beyond that. Work is counted, never timed, so
// every engine takes the same path. Its unit is about a nanosecond on a desktop.

/** What a quick path may still do. */
export interface Work {
  left: number;
}

/** What one multiplication and addition costs in the kernel. */
export const PRODUCT_COST = 0.125;

const GIVING_UP = /* @__PURE__ */ Symbol("giving up");

/** Ends the nearest {@link attempt}. */
export function giveUp(): never {
  throw GIVING_UP;
}

/** Pays for what is about to be done, or gives up. */
export function spend(work: Work, cost: number): void {
  work.left -= cost;
  if (work.left < 0) giveUp();
}

/** The result of `path`, or `undefined` if it gives up. */
export function attempt<T>(path: () => T): T | undefined {
  try {
    return path();
  } catch (thrown) {
    if (thrown !== GIVING_UP) throw thrown;
    return undefined;
  }
}
