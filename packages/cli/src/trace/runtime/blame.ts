// Whose roundings an error is made of. It keeps three great shares, with their signs, so that they can cancel.
import { NOWHERE } from "./sites.js";

const { abs } = Math;

export class Blame {
  // Declared, not defined: a field that starts out undefined would lose its representation as a number.
  declare readonly first: number;
  declare readonly second: number;
  declare readonly third: number;
  declare readonly firstShare: number;
  declare readonly secondShare: number;
  declare readonly thirdShare: number;

  constructor(
    first: number,
    firstShare: number,
    second: number,
    secondShare: number,
    third: number,
    thirdShare: number,
  ) {
    this.first = first;
    this.second = second;
    this.third = third;
    this.firstShare = firstShare;
    this.secondShare = secondShare;
    this.thirdShare = thirdShare;
  }
}

export const BLAMELESS = new Blame(NOWHERE, 0, NOWHERE, 0, NOWHERE, 0);

/**
 * The blame for an error of `slopeA` times a's, plus `slopeB` times b's, plus a `rounding` at `here`. A new place drives
 * out the least share, if its own is greater. It is all in local variables, since it runs for every operation.
 */
export function merge(a: Blame, slopeA: number, b: Blame, slopeB: number, here: number, rounding: number): Blame {
  let { first, second, third } = a;
  let firstShare = slopeA * a.firstShare;
  let secondShare = slopeA * a.secondShare;
  let thirdShare = slopeA * a.thirdShare;

  for (let turn = b === BLAMELESS ? 0 : b.third !== NOWHERE ? 3 : b.second !== NOWHERE ? 2 : 1; turn >= 0; turn--) {
    const place = turn === 0 ? here : turn === 1 ? b.first : turn === 2 ? b.second : b.third;
    const share =
      turn === 0 ? rounding : slopeB * (turn === 1 ? b.firstShare : turn === 2 ? b.secondShare : b.thirdShare);

    if (place === first) firstShare += share;
    else if (place === second) secondShare += share;
    else if (place === third) thirdShare += share;
    else if (abs(firstShare) <= abs(secondShare) && abs(firstShare) <= abs(thirdShare)) {
      if (!(abs(share) > abs(firstShare))) continue;
      first = place;
      firstShare = share;
    } else if (abs(secondShare) <= abs(thirdShare)) {
      if (!(abs(share) > abs(secondShare))) continue;
      second = place;
      secondShare = share;
    } else if (abs(share) > abs(thirdShare)) {
      third = place;
      thirdShare = share;
    }
  }
  return new Blame(first, firstShare, second, secondShare, third, thirdShare);
}

/** The place with the greatest share, if any has one. */
export function culprit(blame: Blame): number {
  const shares = [
    [blame.first, abs(blame.firstShare)],
    [blame.second, abs(blame.secondShare)],
    [blame.third, abs(blame.thirdShare)],
  ];
  const [greatest] = shares.filter(([place, size]) => place !== NOWHERE && size > 0).sort((a, b) => b[1] - a[1]);
  return greatest?.[0] ?? NOWHERE;
}
