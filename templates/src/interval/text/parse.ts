import { FloatError, type Result } from "@binade/constraints";
import { fail, succeed, wrongType } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import { isFinite } from "../../shared/backend/index.js";
import { decorated, DECORATIONS, EMPTY, type Interval } from "../interval.js";
import { type Real, realBy } from "../outward/reals.js";
import { Reader } from "./reader.js";
import { plusOrMinus, questionForm } from "./uncertain.js";

const RATIO = /^([-−+]?\d+)\/(\d+)$/;

/** A bound in brackets: a number, or a ratio of integers. */
function boundOf(reader: Reader, text: string): Real {
  const ratio = RATIO.exec(text);
  if (ratio === null) return reader.real(reader.numeral(text));
  const [top, bottom] = [ratio[1], ratio[2]].map((piece) => exact.fromInteger(reader.integer(reader.numeral(piece))));
  if (exact.isZero(bottom)) throw reader.fault("Syntax", "the divisor of a ratio must be above 0");
  return realBy((format) => exact.div(top, bottom, format.precision));
}

/** The bounds in a text that starts with a bracket, unless it is the empty interval. */
function bracketForm(reader: Reader, text: string): [Real, Real] | undefined {
  if (!text.endsWith("]"))
    throw reader.fault("Syntax", "it must end with ], or with that and _com, _dac, _def or _trv");
  const inside = text.slice(1, -1).trim();
  if (/^(empty)?$/i.test(inside)) return undefined;
  if (/^nai$/i.test(inside)) throw reader.fault("NaN", "NaI stands for a failed construction");

  const pieces = /^entire$/i.test(inside) ? ["", ""] : inside.split(",", 3).map((piece) => piece.trim());
  if (pieces.length > 2) throw reader.fault("Syntax", "it has more than two bounds");
  const low = boundOf(reader, pieces[0] || "-inf");
  return [low, pieces.length === 1 ? low : boundOf(reader, pieces[1] || "inf")];
}

/** The bounds in a text with no decoration, unless it is the empty interval. */
function boundsOf(reader: Reader, text: string): [Real, Real] | undefined {
  if (text.startsWith("[")) return bracketForm(reader, text);
  if (text.includes("?")) return questionForm(reader, text);
  const sign = /±|\+\/[-−]/.exec(text);
  if (sign !== null) return plusOrMinus(reader, text.slice(0, sign.index), text.slice(sign.index + sign[0].length));

  const numeral = exact.readNumeral(text, reader.operation);
  if (!numeral.ok) throw reader.fault("Syntax", "write a number, or a form such as [1, 2], 1.5 ± 0.1 or 3.56?1");
  const point = reader.real(numeral.value);
  return [point, point];
}

/** Whether a bound is an infinity as it is written, and has not just overflowed. */
const isInfinity = ({ lo, hi }: Real): boolean => !isFinite(lo) && !isFinite(hi);

/** {@link parse}, whose errors name `operation`. */
export function parseAs(operation: string, text: string): Interval {
  if (typeof text !== "string") throw wrongType(operation, "a string", text);
  const reader = new Reader(operation, text);
  const numeral = exact.readNumeral(text, operation);
  if (!numeral.ok && numeral.error.kind === "Limit") throw reader.fault("Limit", "it is over 1,000,000 characters");

  // The end of 0x1_def is no decoration.
  const trimmed = text.trim();
  const suffix = numeral.ok ? "" : trimmed.slice(-4).toLowerCase();
  const decoration = DECORATIONS.find((each) => suffix === `_${each}`);
  const bounds = boundsOf(reader, decoration === undefined ? trimmed : trimmed.slice(0, -4));
  const x = bounds === undefined ? EMPTY : reader.span(...bounds);
  if (decoration === undefined) return x;

  if (bounds === undefined && decoration !== "trv") throw reader.fault("OutOfRange", "an empty one can only be _trv");
  if (bounds?.some(isInfinity) && decoration === "com") throw reader.fault("OutOfRange", "only a bounded one is _com");
  return decorated(x, decoration);
}

/**
 * The tightest interval around what `text` spells: a number, `[1, 2]`, `[1,]`, `[1/3]`, `[empty]`, `[entire]`, `3.56?1`,
 * `1.5 ± 0.1` or `1.5 +/- 0.1`. A decoration such as `_def` may follow.
 *
 * @throws {@link FloatError} `Syntax` for any other text, `Limit` for one that is too long, and as `between` does.
 * @example parse("1.5 ± 0.25"); // [1.25, 1.75]
 */
export function parse(text: string): Interval {
  return parseAs("parse", text);
}

/**
 * {@link parse}, with a `Result` for text that is not an interval.
 * @example tryParse("[2, 1]"); // { ok: false, error: { kind: "OutOfRange", … } }
 */
export function tryParse(text: string): Result<Interval> {
  try {
    return succeed(parseAs("tryParse", text));
  } catch (error) {
    if (!(error instanceof FloatError)) throw error;
    return fail(error.kind, text, error.message);
  }
}
