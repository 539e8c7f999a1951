// Proves that a stage's `error` covers its roundings and the fit of its polynomials, for every argument.
//
// The steps are run on ranges. Where the bound may fail, the range of a `free` value is cut in two, and each part is tried.
import type jsep from "jsep";
import { sub, toDouble } from "../numerics/real.js";
import { argumentCheck, definitionsOf } from "./form.js";
import { calleeOf, type Expression, type Steps } from "./stage.js";
import { Tail } from "./tail.js";
import * as values from "./value.js";
import { constant, halfUlp, least, most, type Value, value } from "./value.js";

/** The range of a `free` value. Below `floor`, its magnitude makes little difference. */
interface Span {
  readonly low: number;
  readonly high: number;
  readonly floor: number;
}

/** The ranges that have been cut, by the call of `free` that declared each. */
type Cell = Map<jsep.Expression, Span>;

/** The bound is itself computed in doubles. */
const MARGIN = 1 + 2 ** -30;

/** No range is cut finer than this share of its magnitude. */
const FINEST = 2 ** -8;

const OPERATORS: Readonly<Record<string, (a: Value, b: Value, limit?: number) => Value>> = {
  "+": values.add,
  "-": values.subtract,
  "*": values.multiply,
  "/": values.divide,
  "**": values.power,
};

const WORDS: Readonly<Record<string, (...args: Value[]) => Value>> = {
  "Math.abs": values.abs,
  roundToPlace: (a, place) => values.roundToPlace(a, place.low),
  roundToBits: (a, bits) => values.roundToBits(a, bits.low),
  chosen: (a) => ({ ...a, error: 0 }),
  lost: values.lost,

  // These are for claims.
  between: (low, high) => value(low.low, high.high),
  upTo: (size) => value(-most(size), most(size)),
  narrowed: (a, range) => value(range.low, range.high, a.error, a.grain, a.bits),
  multipleOf: (grain, a) => value(a.low, a.high, a.error, grain.low, a.bits),
  withBits: (bits, a) => value(a.low, a.high, a.error, a.grain, bits.low),
  offBy: (error, a) => values.offBy(a, most(error)),
  afterRoundings: (count, a) => values.offBy(a, count.low * 2 ** -53 * most(a) * (1 + 2 ** -40)),
};

const fits = new Map<Tail, number>();

/** Gives the share of its `error` that a stage may need on a cell, which gains each `free` value that it lacks. */
function shareOf(stage: Steps): (cell: Cell) => number {
  const definitions = definitionsOf(stage);
  const checkArguments = argumentCheck(stage);
  const constants = new Map<string, Value>();
  const schemes = new Map<jsep.Expression, Expression>();
  for (const [name, x] of Object.entries(stage.constants)) {
    if (x instanceof Tail) fits.set(x, fits.get(x) ?? x.proveFit(name));
    else constants.set(name, constant(toDouble(x), Math.abs(toDouble(sub(x, toDouble(x)))) * MARGIN));
  }

  function polynomial(call: jsep.Expression, tail: Tail, [x, square]: Value[], cell: Cell): Value {
    const scheme = schemes.get(call) ?? tail.scheme(square !== undefined);
    schemes.set(call, scheme);
    const computed = run(scheme, new Map(Object.entries({ x, square })), cell);
    // The exact value of a square is not below zero.
    const [low, high] = tail.interval;
    const isInside = x.high + x.error <= high && (low === 0 ? x.low >= 0 : x.low - x.error >= low);
    return { ...computed, error: isInside ? computed.error + (fits.get(tail) ?? NaN) : Infinity };
  }

  function call(node: jsep.CallExpression, known: Map<string, Value>, cell: Cell): Value {
    const callee = calleeOf(node);
    if (callee === "within") return run(node.arguments[0], known, cell, most(run(node.arguments[1], known, cell)));
    checkArguments(node);
    const args = node.arguments.map((argument) => run(argument, known, cell));
    if (callee === "free") {
      const span = cell.get(node) ?? { low: args[0].low, high: args[1].high, floor: args[2]?.low ?? 0 };
      cell.set(node, span);
      return value(span.low, span.high);
    }
    const tail = stage.constants[callee];
    if (tail instanceof Tail) return polynomial(node, tail, args, cell);
    if (!(callee in WORDS)) throw new Error(`a line that calls ${callee} needs a claim`);
    return WORDS[callee](...args);
  }

  function named(name: string, known: Map<string, Value>, cell: Cell): Value {
    const found = known.get(name) ?? constants.get(name);
    if (found !== undefined) return found;
    const definition = definitions.get(name);
    if (definition === undefined) throw new Error(`nothing is claimed of ${name}`);
    const result = run(definition, known, cell);
    known.set(name, result);
    return result;
  }

  function run(tree: jsep.Expression, known: Map<string, Value>, cell: Cell, limit = Infinity): Value {
    const node = tree as Expression;
    if (node.type === "Literal") return constant(Number(node.value));
    if (node.type === "Identifier") return named(node.name, known, cell);
    if (node.type === "CallExpression") return call(node, known, cell);
    if (node.type === "UnaryExpression" && node.operator === "-") return values.negate(run(node.argument, known, cell));
    if (node.type === "BinaryExpression" && node.operator in OPERATORS) {
      return OPERATORS[node.operator](run(node.left, known, cell), run(node.right, known, cell), limit);
    }
    throw new Error(`a line with this ${node.type} needs a claim`);
  }

  return (cell) => {
    const known = new Map<string, Value>();
    const [hi, lo, error] = ["hi", "lo", "error"].map((name) => named(name, known, cell));
    // The rounding test has a rounding of its own, in `lo ± error`.
    const needed = hi.error + lo.error + halfUlp(most(lo) + most(error));
    return (MARGIN * needed) / Math.max(error.low, 0);
  };
}

const widthOf = (span: Span): number => (span.high - span.low) / (least(span) + span.floor);

/** Zero, or else the geometric mean, so that few cuts reach across many binades. */
function middleOf(span: Span): number {
  if (span.low < 0 && span.high > 0) return 0;
  const size = Math.sqrt((least(span) + span.floor) * (most(span) + span.floor)) - span.floor;
  return span.high > 0 ? size : -size;
}

/** Throws unless the stage keeps its bound. It gives the number of cells that this took. */
export function proveStage(name: string, stage: Steps): number {
  const shareOn = shareOf(stage);

  function search(cell: Cell): number {
    const share = shareOn(cell);
    if (share < 1) return 1;
    const [widest] = [...cell].sort(([, a], [, b]) => widthOf(b) - widthOf(a));
    if (widest === undefined || !(widthOf(widest[1]) > FINEST)) {
      const place = [...cell.values()].map(({ low }) => low.toPrecision(3)).join(", ");
      throw new Error(`${name} may err by ${share.toPrecision(3)} times its bound, near (${place})`);
    }
    const [key, span] = widest;
    const middle = middleOf(span);
    const part = (ends: Partial<Span>): Cell => new Map(cell).set(key, { ...span, ...ends });
    return search(part({ low: middle })) + search(part({ high: middle }));
  }
  return search(new Map());
}
