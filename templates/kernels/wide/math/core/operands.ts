// The way in and out. JavaScript writes a call's operands to `SLOTS`, as words, and finds its results there.
import { MIN_POSITIVE, NOT_A_NUMBER } from "../tables/constants";
import { Ball, twoTo } from "./ball";
import { BIAS, EXPONENT_BITS, LIMB_BITS, LIMB_COUNT, LIMB_MASK, PRECISION, WIDTH, WORD_COUNT } from "./layout";
import { freeAll, setWord, wordAt } from "./memory";

/** Six values, as three complex numbers need, each with its most significant word first; and then `SIDES`. */
export const SLOTS: usize = memory.data(24 * WORD_COUNT + 8, 8);

/** For each result, 1 if the true value is further from zero, -1 if it is nearer, and 0 if the ball does not show it. */
const SIDES: usize = SLOTS + 24 * WORD_COUNT;

const HEAD_FRACTION_BITS: i32 = 31 - EXPONENT_BITS;
const LEADING_BIT: i64 = i64(1) << HEAD_FRACTION_BITS;
const INFINITY_FIELD: i32 = 2 * BIAS + 1;
const INFINITY_HEAD: i64 = LEADING_BIT * INFINITY_FIELD;
const SIGN: i64 = 0x80000000;

/** Rounding takes off this many bits: whole limbs, and from 1 to `LIMB_BITS` bits of the limb `CUT_LIMB`. */
const TAIL_BITS: i32 = WIDTH - PRECISION;
const CUT_LIMB: i32 = LIMB_COUNT - 1 - (TAIL_BITS - 1) / LIMB_BITS;
const CUT_BITS: i32 = ((TAIL_BITS - 1) % LIMB_BITS) + 1;

/** The ball that was last rounded, by which the tests measure errors. */
export let unrounded: usize = 0;

let operandsAreFinite = true;

/** The operand in a slot. A call starts by taking the one in slot 0. */
export function operand(slot: i32): Ball {
  if (slot === 0) {
    freeAll();
    operandsAreFinite = true;
    store<i64>(SIDES, 0);
  }
  const words = SLOTS + 4 * WORD_COUNT * slot;
  const head = wordAt(words, 0);
  const field = i32(head >> HEAD_FRACTION_BITS) & INFINITY_FIELD;
  if (field === INFINITY_FIELD) operandsAreFinite = false;

  const size = Ball.allocate(max(field, 1) - BIAS + 1, 0);
  let buffer = (head & (LEADING_BIT - 1)) | LEADING_BIT;
  let filled = HEAD_FRACTION_BITS + 1;
  for (let limb = 0, word = 1; limb < LIMB_COUNT; limb++) {
    if (filled < LIMB_BITS) {
      buffer = (buffer << 32) | (word < WORD_COUNT ? wordAt(words, word++) & 0xffffffff : 0);
      filled += 32;
    }
    filled -= LIMB_BITS;
    size.setLimb(limb, (buffer >> filled) & LIMB_MASK);
  }
  // Zero and the subnormals have no leading bit.
  return (field === 0 ? size - MIN_POSITIVE : size).negatedIf(head < 0);
}

/** How many units the midpoint of a positive ball lies above the nearest tie. @inline */
function aboveTie(size: Ball): f64 {
  let distance = f64((size.limb(CUT_LIMB) & ((1 << CUT_BITS) - 1)) - (1 << (CUT_BITS - 1)));
  for (let limb = CUT_LIMB + 1; limb < LIMB_COUNT; limb++)
    distance = distance * twoTo(LIMB_BITS) + f64(size.limb(limb));
  return distance;
}

function writeSpecial(words: usize, head: i64): bool {
  setWord(words, 0, head);
  for (let word = 1; word < WORD_COUNT; word++) setWord(words, word, 0);
  return true;
}

/** Writes `y`, rounded, to a slot, if all of the ball rounds alike. Otherwise it gives false, and `exact` takes over. */
export function round(y: Ball, slot: i32 = 0): bool {
  unrounded = changetype<usize>(y);
  const words = SLOTS + 4 * WORD_COUNT * slot;
  if (!operandsAreFinite) return false;
  if (y === NOT_A_NUMBER) return writeSpecial(words, INFINITY_HEAD | (LEADING_BIT >> 1));
  if (!y.isSharp) return false;

  const sign = y.isNegative ? SIGN : 0;
  let size = y.abs();
  const field = max(size.exponent - 1 + BIAS, 0);
  // This moves a subnormal's last place to where it is in a normal number. The field of 0 takes it off again below.
  if (field === 0) size = size + MIN_POSITIVE;

  // The margin covers the rounding of radii, by 2^-53 in each of a few hundred steps. A radius under a quarter of the
  // last place cannot reach the tie in the binade below.
  const radius = size.radius * (1 + twoTo(-30));
  const distance = aboveTie(size);
  const isTie = radius === 0 && distance === 0;
  if (!isTie && !(radius < abs(distance) && radius < twoTo(TAIL_BITS - 2))) return false;

  // At a tie, the last kept bit may be in the limb before.
  const kept = (size.limb(CUT_LIMB - 1) << LIMB_BITS) | size.limb(CUT_LIMB);
  const roundsUp = isTie ? ((kept >> CUT_BITS) & 1) === 1 : distance > 0;
  let buffer = (size.limb(CUT_LIMB) >> CUT_BITS) + i64(roundsUp);
  let filled = LIMB_BITS - CUT_BITS;
  for (let limb = CUT_LIMB - 1, word = WORD_COUNT - 1; limb >= 0; limb--) {
    buffer += size.limb(limb) << filled;
    filled += LIMB_BITS;
    if (filled >= 32) {
      setWord(words, word--, buffer);
      buffer >>= 32;
      filled -= 32;
    }
  }
  const head = buffer + LEADING_BIT * (field - 1);
  if (head >= INFINITY_HEAD) return writeSpecial(words, sign | INFINITY_HEAD);
  setWord(words, 0, sign | head);
  // A tail of over 53 bits has been rounded on its way into `distance`.
  const offset = twoTo(TAIL_BITS - 1) - abs(distance) - twoTo(TAIL_BITS - 53);
  if (!isTie && radius < offset) setWord(SIDES, slot, select(-1, 1, roundsUp));
  return true;
}
