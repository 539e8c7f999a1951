import { describe, wrongType } from "../describe.js";
import { FloatError } from "../error.js";
import { type Constraint, plainConstraint } from "./constraint.js";
import { compare, type Decimal, integer, negate, readBound, toNumber } from "./decimal.js";
import type { Bound, Bounds } from "./definitions.js";
import type { RegionsWithin } from "./literals.js";
import { FINITE_REGIONS, type FiniteRegion, type In, type Named } from "./regions.js";

type Relation = keyof Bounds;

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
  const unknown = Object.keys(bounds).find((key) => !Object.hasOwn(WORDING, key));
  if (unknown !== undefined) throw wrongType(operation, "bounds called gt, gte, lt, lte or absGt", unknown);
  return (Object.keys(WORDING) as Relation[]).flatMap((key) => (bounds[key] === undefined ? [] : [[key, bounds[key]]]));
}

function conditionsOf(operation: string, bounds: Bounds): Condition[] {
  return entriesOf(operation, bounds).map(([relation, bound]) => [relation, readBound(operation, relation, bound)]);
}

/** Whether some real number in `region` meets all of `conditions`. */
function reaches(region: FiniteRegion, conditions: Condition[]): boolean {
  // Inside one region the sign is known, so a bound on the magnitude is a bound on the value.
  const ends = [...conditionsOf("range", REGION_BOUNDS[region]), ...conditions].map(([relation, bound]): Condition => {
    if (relation !== "absGt") return [relation, bound];
    return region.includes("-") ? ["lt", negate(bound)] : ["gt", bound];
  });
  const lower = ends.filter(([relation]) => relation.startsWith("gt"));
  const upper = ends.filter(([relation]) => relation.startsWith("lt"));
  return lower.every(([above, low]) =>
    upper.every(([below, high]) =>
      above === "gte" && below === "lte" ? compare(low, high) <= 0 : compare(low, high) < 0,
    ),
  );
}

/** A `number` meets the double nearest to the bound, as a `Float` does in f64. A `bigint` meets the bound itself. */
function testFor([relation, bound]: Condition): (x: number | bigint) => boolean {
  const nearest = toNumber(bound);
  return (x) => {
    const subject = relation === "absGt" && x < 0 ? -x : x;
    const excess = typeof subject === "number" ? subject - nearest : compare(integer(subject), bound);
    if (excess === 0) return relation === "gte" || relation === "lte";
    return relation === "lt" || relation === "lte" ? excess < 0 : excess > 0;
  };
}

/**
 * A constraint of your own: the finite values that meet `bounds`. It checks plain numbers as it is, and `constrain`
 * makes it serve a precision. Its type has a brand of its own, and is a subtype of each looser built-in constraint.
 *
 * @throws {@link FloatError} if a bound is NaN or no number, or if no finite value meets them all.
 * @example
 * const Percent = range("Percent", { gte: 0, lte: 100 });
 * Percent.is(101); // false
 */
export function range<const Name extends string, const B extends Bounds>(
  name: Name,
  bounds: B,
): Constraint<In<RegionsWithin<B>> & Named<Name>> {
  if (typeof name !== "string") throw wrongType("range", "the name as a string", name);
  const operation = `range ${describe(name)}`;
  const entries = entriesOf(operation, bounds);
  const conditions = conditionsOf(operation, bounds);

  const show = (bound: Bound): string => describe(bound).replaceAll('"', "");
  const rule = ["finite", ...entries.map(([relation, bound]) => `${WORDING[relation]} ${show(bound)}`)].join(", ");
  const regions = FINITE_REGIONS.filter((region) => reaches(region, conditions));
  if (regions.length === 0) throw new FloatError("OutOfRange", bounds, `${operation}: no value is ${rule}`);

  const tests = conditions.map(testFor);
  const definition = { name, rule, regions, bounds: Object.fromEntries(entries) };
  return plainConstraint(definition, (x) => tests.every((test) => test(x)));
}
