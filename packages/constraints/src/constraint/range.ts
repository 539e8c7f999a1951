import { describe, shorten, wrongType } from "../describe.js";
import { withinBigInt } from "../engine.js";
import { FloatError } from "../error.js";
import { type Comparisons, type Constraint, plainConstraint } from "./constraint.js";
import { compare, type Decimal, floor, integer, negate, readBound, toNumber } from "./decimal.js";
import type { Bound, Bounds, Relation } from "./bounds.js";
import type { RegionsWithin } from "./literals.js";
import { FINITE_REGIONS, type FiniteRegion, type In, type Named } from "./regions.js";
import { meets } from "./rule.js";

/** One thing that a value must meet. */
type Condition = readonly [Relation, Decimal];

const WORDING: Record<Relation, string> = { gt: "x >", gte: "x ≥", lt: "x <", lte: "x ≤", absGt: "|x| >" };

const REGION_BOUNDS: Record<FiniteRegion, Bounds> = {
  "<-1": { gt: "-inf", lt: -1 },
  "-1": { gte: -1, lte: -1 },
  "(-1,0)": { gt: -1, lt: 0 },
  "0": { gte: 0, lte: 0 },
  "(0,1)": { gt: 0, lt: 1 },
  "1": { gte: 1, lte: 1 },
  ">1": { gt: 1, lt: "inf" },
};

/** The bounds that are given. It throws for what is no bound. */
function entriesOf(operation: string, bounds: Bounds): [Relation, Bound][] {
  if (typeof bounds !== "object" || bounds === null) throw wrongType(operation, "the bounds as an object", bounds);
  const unknown = Object.keys(bounds).find((key) => key !== "integer" && !Object.hasOwn(WORDING, key));
  if (unknown !== undefined) throw wrongType(operation, "bounds called gt, gte, lt, lte, absGt or integer", unknown);
  return (Object.keys(WORDING) as Relation[]).flatMap((key) => (bounds[key] === undefined ? [] : [[key, bounds[key]]]));
}

function conditionsOf(operation: string, entries: [Relation, Bound][]): Condition[] {
  return entries.map(([relation, bound]) => [relation, readBound(operation, relation, bound)]);
}

/**
 * The same condition on integers, as a closed bound that is one. An infinity or a multiple of ten stays as it is, since
 * it may have too many digits to write out; and between two of those there is always an integer.
 */
function onIntegers([relation, bound]: Condition): Condition {
  if (bound.exponent > 0) return [relation, bound];
  if (relation === "lte") return ["lte", integer(floor(bound))];
  if (relation === "lt") return ["lte", integer(-floor(negate(bound)) - 1n)];
  return ["gte", integer(relation === "gte" ? -floor(negate(bound)) : floor(bound) + 1n)];
}

/** Whether some number in `region`, or else some integer there, meets all of `conditions`. */
function reaches(region: FiniteRegion, conditions: Condition[], needsInteger: boolean): boolean {
  const all = [...conditionsOf("range", entriesOf("range", REGION_BOUNDS[region])), ...conditions];
  // Inside one region the sign is known, so a bound on the magnitude is a bound on the value.
  const signed = all.map(([relation, bound]): Condition => {
    if (relation !== "absGt") return [relation, bound];
    return region.includes("-") ? ["lt", negate(bound)] : ["gt", bound];
  });
  const ends = needsInteger ? signed.map(onIntegers) : signed;
  const lower = ends.filter(([relation]) => relation.startsWith("gt"));
  const upper = ends.filter(([relation]) => relation.startsWith("lt"));
  return lower.every(([above, low]) =>
    upper.every(([below, high]) =>
      above === "gte" && below === "lte" ? compare(low, high) <= 0 : compare(low, high) < 0,
    ),
  );
}

/** Whether `x` meets one bound. With `doubt`, a tie with a rounded bound counts against it. */
type Test = (x: number | bigint, doubt?: boolean) => boolean;

/** A `number` meets the double nearest to the bound, as a `Float` does in f64. An integer meets the bound itself. */
function testFor([relation, bound]: Condition, needsInteger: boolean): Test {
  const nearest = toNumber(bound);
  const [wholeRelation, wholeBound] = onIntegers([relation, bound]);
  return (x, doubt) => {
    const subject = relation === "absGt" && x < 0 ? -x : x;
    if (typeof subject === "number") {
      if (subject !== nearest) return meets(relation, subject - nearest);
      if (!needsInteger) return !doubt && meets(relation, 0);
    }
    return meets(wholeRelation, compare(integer(subject), wholeBound));
  };
}

function comparisonsFor(conditions: Condition[], needsInteger: boolean): Comparisons {
  const tests = conditions.map((condition) => testFor(condition, needsInteger));
  return {
    meetsAll: (x) => tests.every((test) => test(x)),
    breaks: (x, relation) => !tests[conditions.findIndex(([own]) => own === relation)](x, true),
  };
}

/** A bound as a rule gives it. A long bigint is in hexadecimal, which takes linear time. */
function normalized(bound: Bound): number | string {
  if (typeof bound !== "bigint") return typeof bound === "string" ? bound.trim() : bound;
  const hex = bound.toString(16);
  return hex.length < 1000 ? `${bound}` : hex.replace(/^-?/, "$&0x");
}

/**
 * A constraint of your own: the finite values that meet `bounds`. It checks plain numbers as it is, and `constrain`
 * makes it serve a precision. Its type has a brand of its own, and is a subtype of each looser built-in constraint.
 *
 * @throws {@link FloatError} if a bound is NaN, no number or over a million digits long, or if no finite value meets
 * them all.
 * @example
 * const Port = range("Port", { integer: true, gte: 1, lte: 65535 });
 * Port.is(80.5); // false
 */
export function range<const Name extends string, const B extends Bounds>(
  name: Name,
  bounds: B,
): Constraint<In<RegionsWithin<B>> & Named<Name>> {
  if (typeof name !== "string") throw wrongType("range", "the name as a string", name);
  const operation = `range ${describe(name)}`;
  const entries = entriesOf(operation, bounds);
  const { integer: needsInteger = false } = bounds;
  if (typeof needsInteger !== "boolean") throw wrongType(operation, "true or false for integer", needsInteger);
  const conditions = conditionsOf(operation, entries);

  const kept = entries.map(([relation, bound]) => [relation, normalized(bound)] as const);
  const wordings = kept.map(([relation, bound]) => `${WORDING[relation]} ${shorten(`${bound}`)}`);
  const rule = [needsInteger ? "an integer" : "finite", ...wordings].join(", ");

  return withinBigInt(operation, bounds, () => {
    const regions = FINITE_REGIONS.filter((region) => reaches(region, conditions, needsInteger));
    if (regions.length === 0) throw new FloatError("OutOfRange", bounds, `${operation}: no value is ${rule}`);
    const definition = { name, rule, regions, bounds: { ...Object.fromEntries(kept), integer: needsInteger } };
    return plainConstraint(definition, comparisonsFor(conditions, needsInteger));
  });
}
