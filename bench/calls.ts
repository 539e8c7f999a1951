// An ordinary call of every function in every entry. The entries give the names, and the catalogue gives the operands. A
// function that the catalogue lacks takes as many Floats as it has parameters, unless a table here says otherwise.
import type { ArrayApi, FloatApi, FloatArrayOf, StrictConstraint } from "@binade/constraints";
import { CATALOGUE } from "../codegen/catalogue/index.js";
import { AT_LEAST_ONE, POWER } from "../codegen/catalogue/operation.js";
import { precisionEntries } from "../codegen/entries.js";

type Api = FloatApi<unknown>;
type Exports = Record<string, unknown>;
type Run = (...args: unknown[]) => unknown;

/** Makes the arguments of a call from three Floats that lie in `INTERVALS`, or are zero. */
type Arguments = (x: unknown, y: unknown, z: unknown) => unknown[];

/** One function, and how to call it. */
export interface Call {
  /** As in `strict tryAdd` or `array FloatArray.get`. */
  readonly name: string;
  readonly run: Run;
  readonly args: Arguments;
  /** How many elements the call goes through. */
  readonly count: number;
}

/** Where ordinary values of `x`, `y` and `z` lie. */
export const INTERVALS = [
  [0.1, 0.9],
  [1.1, 4.9],
  [5, 10],
] as const;

/** How many elements a list or an array has. */
const LENGTH = 256;

/** The functions that read or write text, or take or give a `bigint`. */
export const TEXT_OR_BIGINT =
  /(parse|Parse|parseWith|String|toJSON|toFixed|toExponential|toPrecision|toHex|floatKind|formula|Formula|Bits|toBigInt|toExact|exactSum|exactDot|integerDecode|ulpsBetween)$/;

/** These make types and errors, and no numbers. */
const NOT_CALLED = ["FloatError", "unwrap", "range", "constrain"];

const listOf = (...values: unknown[]): unknown[] => Array.from({ length: LENGTH }, (_, index) => values[index % 3]);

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

function scalarCall(entry: string, name: string, run: Run, table: Record<string, Arguments>): Call {
  const plain = name.replace(/^(?:try|checked)(.)/, (_, first: string) => first.toLowerCase());
  const operation = CATALOGUE.find((each) => each.name === plain);
  const usual: Arguments = (...floats) => {
    if (operation === undefined) return floats.slice(0, run.length);
    if (operation.iterable) return [listOf(...floats)];
    return operation.operands.map(({ domain }, index) =>
      domain === POWER ? 3 : floats[domain === AT_LEAST_ONE ? 1 : index],
    );
  };
  const operands = Object.hasOwn(table, plain) ? table[plain] : usual;
  const args: Arguments = entry === "rounded" ? (...floats) => [...operands(...floats), "floor"] : operands;
  return { name, run, args, count: operation?.iterable ? LENGTH : 1 };
}

function constraintCalls(name: string, constraint: StrictConstraint<unknown, unknown>): Call[] {
  const args: Arguments = (x) => [constraint.clamp(x)];
  const methods = Object.entries(constraint).filter(([, member]) => typeof member === "function");
  return methods.map(([method, run]) => ({ name: `${name}.${method}`, run, args, count: 1 }));
}

function arrayCalls(api: Api, exports: Exports, strict: Exports): Call[] {
  const { FloatArray, ...functions } = exports as unknown as ArrayApi<unknown>;
  const array = (...floats: unknown[]): FloatArrayOf<unknown> => FloatArray.from(listOf(...floats));
  const table: Record<string, Arguments> = {
    map: (...floats) => [array(...floats), api.exp],
    firstViolation: (...floats) => [array(...floats), strict.Finite],
    fromX87Bytes: () => [new Uint8Array(16 * LENGTH)],
    "FloatArray.fromX87Bytes": () => [new Uint8Array(16 * LENGTH)],
    "FloatArray.from": (...floats) => [listOf(...floats)],
    "FloatArray.fromBytes": (...floats) => [array(...floats).bytes],
    "FloatArray.get": (...floats) => [array(...floats), 1],
    "FloatArray.set": (...floats) => [array(...floats), 1, floats[0]],
    "FloatArray.fill": (...floats) => [array(...floats), floats[0]],
    "FloatArray.copyFrom": (...floats) => [array(...floats), array(...floats)],
  };
  const call = (name: string, run: Run, arrayCount: number): Call => ({
    name,
    run,
    args: table[name] ?? ((...floats) => Array.from({ length: arrayCount }, () => array(...floats))),
    count: /\.(get|set|subarray|fromBytes)$/.test(name) ? 1 : LENGTH,
  });
  const membersOf = (holder: object): [string, Run][] =>
    Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([name, { value }]) =>
      typeof value === "function" && name !== "constructor" ? [[name, value]] : [],
    );
  return [
    ...membersOf(functions).map(([name, run]) => call(name, run, run.length)),
    ...membersOf(FloatArray).map(([name, run]) => call(`FloatArray.${name}`, run, 1)),
    ...membersOf(FloatArray.prototype).map(([name, run]) =>
      call(`FloatArray.${name}`, Function.prototype.call.bind(run), 1),
    ),
  ];
}

function formulaCalls(exports: Exports, arrays: Exports): Call[] {
  const { FloatArray } = arrays as unknown as ArrayApi<unknown>;
  const source = [["x", "y"], "x * y + 1"];
  const formula = (exports.formula as Run)(...source);
  const [strings] = ((...args: unknown[]) => args)`${0} * ${0} + 1`;
  const table: Record<string, Arguments> = {
    calc: (x, y) => [strings, x, y],
    apply: (x, y, z) => [formula, [FloatArray.from(listOf(x, y, z)), y]],
  };
  return Object.entries(exports)
    .filter(([name]) => !NOT_CALLED.includes(name))
    .map(([name, run]) => ({
      name,
      run: run as Run,
      args: table[name] ?? (() => source),
      count: name === "apply" ? LENGTH : 1,
    }));
}

/** Every call of the precision `format`. Its `from` is given a Float of the precision `otherFormat`. */
export async function everyCall(format: string, otherFormat: string): Promise<Call[]> {
  const entries: Record<string, Exports> = {};
  for (const subpath of Object.keys(precisionEntries())) {
    entries[subpath.slice("./".length)] = await import(`@binade/${format}${subpath.slice(1)}`);
  }
  const api = entries[""] as unknown as Api;
  const table = scalarArguments(api, await import(`@binade/${otherFormat}`));

  function callsOf(entry: string, exports: Exports): Call[] {
    if (entry === "array") return arrayCalls(api, exports, entries.strict);
    if (entry === "formula") return formulaCalls(exports, entries.array);
    return Object.entries(exports).flatMap(([name, value]) => {
      if (typeof value === "function")
        return NOT_CALLED.includes(name) ? [] : scalarCall(entry, name, value as Run, table);
      const isConstraint = typeof value === "object" && value !== null && "~definition" in value;
      return isConstraint ? constraintCalls(name, value as StrictConstraint<unknown, unknown>) : [];
    });
  }
  return Object.entries(entries).flatMap(([entry, exports]) =>
    callsOf(entry, exports).map((call) => ({ ...call, name: `${entry} ${call.name}`.trim() })),
  );
}
