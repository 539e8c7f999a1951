// From the shape of a function to the call that bounds it. templates/src/interval/shapes/ has the code of each kind.
import * as exact from "@binade/exact/internal";
import { CATALOGUE } from "../../catalogue/index.js";
import { type Operation, POWER } from "../../catalogue/operation.js";
import { floatLiteral } from "../../literal.js";
import type { Precision } from "../../precision.js";
import mathFunctions from "../math/functions.js";
import shapes, { type ShapeData, type Span } from "../shapes.js";
import { bottomOf } from "./bottom.js";

/** A private constant of the generated module. */
interface Constant {
  readonly name: string;
  readonly type: string;
  readonly source: string;
}

/** Declares a constant for a function, and gives its name. */
type Declare = (suffix: string, type: string, source: string) => string;

const LIMITS: Record<number, string> = { [-1]: "NEG_ONE", 0: "ZERO", 1: "ONE" };

function domainSource(span: Span): string {
  const ends = Object.entries(span).filter(([, end]) => end !== null);
  return `{ ${ends.map(([side, end]) => `${side}: { at: ${LIMITS[end.at]}, isIncluded: ${end.isIncluded} }`).join(", ")} }`;
}

function bottomSource({ bottom, isLogarithm }: ShapeData & { kind: "gamma" }, precision: Precision): string {
  const f = isLogarithm ? (x: exact.Unpacked, format: exact.Format) => exact.lnGamma(x, format)[0] : exact.gamma;
  const found = Object.entries(bottomOf(f, bottom[0], precision));
  return `{ ${found.map(([key, value]) => `${key}: ${floatLiteral(value, precision)} as unknown as Float`).join(", ")} }`;
}

/** Source text for the result, given that of the checked operands. */
function callOf(shape: ShapeData, operands: string[], declare: Declare, precision: Precision): string {
  const list = operands.join(", ");
  const args = `outward.${shape.name}, ${list}`;
  switch (shape.kind) {
    case "monotonic":
      return `${shape.direction}(${args})`;
    case "steps":
      return `steps(integers.${shape.name}, ${list}, "${shape.jumps}")`;
    case "valley":
      return `${operands.length === 1 ? "valley" : "valleyOfTwo"}(${args})`;
    case "wave":
      return `wave(${args}, ${shape.unit}, ${shape.peak})`;
    case "tangent":
      return `tangent(${args}, ${shape.unit})`;
    case "gamma":
      return `${shape.isLogarithm ? "lnGammaShape" : "gammaShape"}(${args}, ${declare("Bottom", "Bottom", bottomSource(shape, precision))})`;
    case "power":
      return `${shape.isRoot ? "root" : "power"}(${args}, ${LIMITS[shape.centre]})`;
    case "saddle": {
      const centre = shape.centre.map((value) => LIMITS[value]);
      const rises = shape.directions.map((direction) => direction === "rising");
      const source = `{ centre: [${centre}], rises: [${rises}], flaw: "${shape.flaw}" }`;
      return `saddle(${args}, ${declare("Saddle", "Saddle", source)})`;
    }
    case "signedPower":
      return `signedPower(${shape.of}, ${list})`;
  }
}

function describe(shape: ShapeData, precision: Precision): unknown {
  const { name, kind, domains } = shape;
  const { summary, operands } = CATALOGUE.find((operation) => operation.name === name) as Operation;
  const math = mathFunctions().find((each) => each.name === name);

  const constants: Constant[] = [];
  const declare: Declare = (suffix, type, source) => {
    constants.push({ name: name + suffix, type, source });
    return name + suffix;
  };
  const checked = operands.map((each, index) => {
    if (each.domain === POWER) return `checkInt32("${name}", "${each.role}", ${each.name})`;
    const span = domains[index];
    const value = `operand("${name}", ${each.name})`;
    if (span.low === null && span.high === null) return value;
    return `within(${value}, ${declare(`Domain${index || ""}`, "Domain", domainSource(span))})`;
  });

  const integer = operands.find(({ domain }) => domain === POWER)?.name ?? false;
  const takesTwo = domains.length === 2;
  const isRounded = kind !== "steps" && kind !== "signedPower";
  return {
    name,
    summary: summary.replace(/, and the sign .*/, ""),
    operands: operands.map((each) => ({ name: each.name, isFloat: each.domain !== POWER })),
    list: operands.map((each) => each.name).join(", "),
    integer,
    takesTwo,
    second: (takesTwo && "Float") || (integer && "number") || "",
    givesSign: math?.givesSign ?? false,
    roundedBy: isRounded && (math === undefined ? "arithmetic" : "math"),
    hasBoth: math !== undefined && operands.length === 1,
    call: callOf(shape, checked, declare, precision),
    constants,
    example: math?.givesSign === false && math.example,
  };
}

/** Every function of `./interval` that has a shape. */
export default function functions(precision: Precision): unknown[] {
  return shapes().map((shape) => describe(shape, precision));
}
