// What the compiler can tell from the text of a literal. Where it cannot tell, the answer is every region.
import type { FloatLike } from "../values.js";
import type { Bound } from "./bounds.js";
import type { Definition } from "./definitions.js";
import type { FiniteRegion, Region } from "./regions.js";

type NonZeroDigit = "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type Digit = "0" | NonZeroDigit;
type NotAllZeros = `${string}${NonZeroDigit}${string}`;

interface Mirror {
  "<-1": ">1";
  "-1": "1";
  "(-1,0)": "(0,1)";
  "0": "0";
  "(0,1)": "(-1,0)";
  "1": "-1";
  ">1": "<-1";
}

/** The regions with a value above some value of the key. */
interface Above {
  "<-1": FiniteRegion;
  "-1": Above["(-1,0)"];
  "(-1,0)": "(-1,0)" | "0" | Above["0"];
  "0": Above["(0,1)"];
  "(0,1)": "(0,1)" | "1" | ">1";
  "1": ">1";
  ">1": ">1";
}

type Below<R extends FiniteRegion> = Mirror[Above[Mirror[R]]];

type Trimmed<Digits> = Digits extends `0${infer Rest}` ? Trimmed<Rest> : Digits;

/** The digits before and after the point, or `undefined` unless `Text` is a plain decimal with no sign. */
type Split<Text> = Text extends `${infer Whole}.${infer Fraction}`
  ? Checked<Whole, Fraction>
  : Checked<Text & string, "">;

type Checked<Whole extends string, Fraction extends string> = `1${Whole}${Fraction}` extends `${bigint}`
  ? [Trimmed<Whole>, Fraction]
  : undefined;

/** The region of a plain decimal with no sign. */
type Plain<Digits> = Digits extends [infer Whole, infer Fraction]
  ? Whole extends ""
    ? Fraction extends NotAllZeros
      ? "(0,1)"
      : "0"
    : Whole extends "1"
      ? Fraction extends NotAllZeros
        ? ">1"
        : "1"
      : ">1"
  : FiniteRegion;

/** The regions of a mantissa in the regions `R`, once it is scaled by a power of ten. */
type Scaled<R, Mantissa, Exponent> = R extends "(0,1)" | "1" | ">1"
  ? [Mantissa, Exponent] extends [Digit | `${Digit}.${string}`, `-${NonZeroDigit}${string}`]
    ? "(0,1)"
    : [R, Exponent] extends ["1" | ">1", `${"" | "+"}${NonZeroDigit}${string}`]
      ? ">1"
      : Above["0"]
  : R;

type Unsigned<Text> = Text extends `${infer Mantissa}e${infer Exponent}`
  ? Scaled<Plain<Split<Mantissa>>, Mantissa, Exponent>
  : Text extends `${infer Mantissa}E${infer Exponent}`
    ? Scaled<Plain<Split<Mantissa>>, Mantissa, Exponent>
    : Plain<Split<Text>>;

/** The regions in which the exact value of `Text` may lie. */
type Exactly<Text> = Text extends `-${infer Rest}`
  ? Mirror[Unsigned<Rest>]
  : Unsigned<Text extends `+${infer Rest}` ? Rest : Text>;

type At<B, Key extends string> = B extends Record<Key, infer V extends Bound> ? Exactly<`${V}`> : never;

/** `Regions`, unless there is no bound to give any. */
type OrAll<Regions> = [Regions] extends [never] ? FiniteRegion : Regions;

/** The regions that a range with the bounds `B` may reach. */
export type RegionsWithin<B> = B extends unknown
  ? Exclude<FiniteRegion, B extends { readonly integer: true } ? "(-1,0)" | "(0,1)" : never> &
      OrAll<Above[At<B, "gt">]> &
      OrAll<Above[At<B, "gte">] | At<B, "gte">> &
      OrAll<Below<At<B, "lt">>> &
      OrAll<Below<At<B, "lte">> | At<B, "lte">> &
      OrAll<Above[At<B, "absGt">] | Mirror[Above[At<B, "absGt">]]>
  : never;

/** Whether the fraction `.A` is at most `.B`. */
type AtMost<A, B> = [A, B] extends [`${infer X}${infer RestA}`, `${infer Y}${infer RestB}`]
  ? X extends Y
    ? AtMost<RestA, RestB>
    : "0123456789" extends `${string}${X}${string}${Y}${string}`
      ? true
      : false
  : A extends NotAllZeros
    ? false
    : true;

/** By the digits before the point, the largest fraction that some format rounds away: 2^-25 in f16, 2^-8 in bf16. */
interface Lost {
  "": "0000000298023223876953125";
  "1": "00390625";
}

type RoundedDown<Digits> = Digits extends [infer Whole extends keyof Lost, infer Fraction]
  ? AtMost<Fraction, Lost[Whole]> extends true
    ? Plain<[Whole, ""]>
    : never
  : never;

/** The regions into which some format may round `Text`, as far as a built-in constraint can tell them apart. */
type Rounded<Text> = Text extends `-${infer Rest}`
  ? Mirror[Plain<Split<Rest>> | RoundedDown<Split<Rest>>]
  : Text extends `+${infer Rest}`
    ? Rounded<Rest>
    : Plain<Split<Text>> | RoundedDown<Split<Text>>;

type Reachable<V> = V extends Bound ? Rounded<`${V}`> : Region;

/** Any `FloatLike`, unless `V` is a literal that meets `D` in no format: then a sentence, for the compiler's error to quote. */
export type Admitted<V, D extends Definition> = [Reachable<V> & D["regions"][number]] extends [never]
  ? `${V & Bound} can never be ${D["name"]} (${D["rule"]})`
  : V | NoInfer<FloatLike>;

type Parity<Text> = Text extends `${string}${"1" | "3" | "5" | "7" | "9"}` ? "odd" : "even";

/** The classes of integer power that `powi` tells apart. */
export type Power = "-odd" | "-even" | "-1" | "0" | "1" | "even" | "odd";

/** The classes in which the integer `N` may lie. */
export type PowerOf<N extends number> = N extends -1 | 0 | 1
  ? `${N}`
  : `${N}` extends `${bigint}`
    ? `${`${N}` extends `-${string}` ? "-" : ""}${Parity<`${N}`>}`
    : Power;
