// A function takes the operands that the catalogue gives it, or else as many Floats as it has parameters, unless the table
// here says otherwise.
import { CATALOGUE } from "../../codegen/catalogue/index.js";
import { AT_LEAST_ONE, POWER } from "../../codegen/catalogue/operation.js";
import { type Api, type Arguments, type Call, type Exports, functionsOf, LENGTH, listOf, type Run } from "./call.js";

/** The functions that read or write text, or take or give a `bigint`. */
const TEXT_OR_BIGINT =
  /(parse|Parse|parseWith|String|toFixed|toExponential|toPrecision|toHex|floatKind|Bits|toBigInt|toExact|integerDecode|ulpsBetween)$/;

function scalarArguments(api: Api, other: Api): Record<string, Arguments> {
  const view = new DataView(new ArrayBuffer(api.BITS / 8));
  const asNumber: Arguments = (x) => [api.toNumber(x)];
  const asText: Arguments = (x) => [api.toString(x)];
  const withDigits: Arguments = (x) => [x, 5];
  return {
    ...{ fromNumber: asNumber, fromLossless: asNumber, parse: asText },
    ...{ toFixed: withDigits, toExponential: withDigits, toPrecision: withDigits },
    from: (x) => [other.div(other.from(x as number), other.PI)],
    fromRounded: (x) => [api.toNumber(x) / 3, "floor"],
    fromBits: (x) => [api.toBits(x)],
    fromLeBytes: (x) => [api.toLeBytes(x)],
    fromBeBytes: (x) => [api.toBeBytes(x)],
    fromNeBytes: (x) => [api.toNeBytes(x)],
    readFloat: () => [view, 0],
    writeFloat: (x) => [view, 0, x],
    parseWith: (x) => [api.toString(x), {}],
    toNiceString: (x) => [x],
    toInt: (_x, y) => [y, "i32"],
    toNumber: (x) => [api.fromNumber(api.toNumber(x))],
    ldexp: (x) => [x, 3],
    // With the greater operand first, there is a quotient to take off.
    ...Object.fromEntries(
      ["rem", "remainder", "remEuclid", "divEuclid"].map((name) => [name, (x, y) => [y, x]] as [string, Arguments]),
    ),
  };
}

function scalarCall(name: string, run: Run, table: Record<string, Arguments>): Call {
  const plain = name.replace(/^(?:try|checked)(.)/, (_, first: string) => first.toLowerCase());
  const operation = CATALOGUE.find((each) => each.name === plain);
  const usual: Arguments = (...floats) => {
    if (operation === undefined) return floats.slice(0, run.length);
    if (operation.iterable) return [listOf(...floats)];
    return operation.operands.map(({ domain }, index) =>
      domain === POWER ? 3 : floats[domain === AT_LEAST_ONE ? 1 : index],
    );
  };
  const args = Object.hasOwn(table, plain) ? table[plain] : usual;
  return { name, run, args, count: operation?.iterable ? LENGTH : 1, isHeavy: TEXT_OR_BIGINT.test(name) };
}

/** The calls of the main entry, or of `exports` whose functions take the same operands. */
export default function scalarCalls({ main }: Record<string, Exports>, other: Api, exports = main): Call[] {
  const table = scalarArguments(main as unknown as Api, other);
  return functionsOf(exports).map(([name, run]) => scalarCall(name, run, table));
}
