// Calls every export of every package on seeded arguments, and writes down what happened. It runs on any engine.
import { Draw } from "./draw.js";
import { pitfallResults } from "./pitfalls.js";
import { type Case, caseOf } from "./table.js";

/** An entry, as subjects.ts loads it. */
interface Subject {
  /** As in `f32/strict`. */
  readonly entry: string;
  readonly exports: object;
  readonly cases: { CASES: Map<string, Case>; CALLS: (main) => number };
  /** The entries of the precision that its arguments are drawn in, by their folders. */
  readonly precision;
}

export interface Report {
  /** For each export, such as `f32/strict tryDiv`, a line for each call. */
  readonly lines: Record<string, string[]>;
  readonly withoutCase: string[];
  readonly pitfalls: string[];
  /** How many WebAssembly modules the packages tried to start, and how many did. */
  readonly kernels: { tried: number; started: number };
}

const scratch = new DataView(new ArrayBuffer(8));

function showNumber(x: number) {
  if (Number.isNaN(x) || (Number.isSafeInteger(x) && !Object.is(x, -0))) return String(x);
  scratch.setFloat64(0, x);
  return `${scratch.getBigUint64(0).toString(16)}d`;
}

/** The text of any value, with nothing in it that the engine is free to choose. */
function show(value, main): string {
  const showAll = (values) => Array.from(values, (each) => show(each, main)).join(" ");

  if (typeof value === "number") return showNumber(value);
  if (typeof value === "bigint") return `${value.toString(16)}n`;
  if (typeof value === "function") return "function";
  if (typeof value !== "object" || value === null) return String(value);
  if (main.isFloat(value)) return `${main.toBits(value).toString(16)}f`;
  if (value instanceof Error) return `${value.name} ${value.message}`;
  if (value instanceof DataView) return show(new Uint8Array(value.buffer), main);
  if (value.bytes instanceof Uint8Array) return show(value.bytes, main);
  if (value instanceof Uint8Array) return Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return Symbol.iterator in value ? `[${showAll(value)}]` : `{${showAll(Object.entries(value))}}`;
}

/** Long text is cut, and a hash stands for all of it. */
function shorten(text: string) {
  if (text.length <= 200) return text;
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return `${text.slice(0, 200)}… #${hash}`;
}

function call(subject, { draw: drawArguments, use = (f, ...args) => f(...args) }: Case, draw: Draw) {
  const text = (value) => shorten(show(value, draw.precision.main));
  const args = drawArguments(draw);
  const before = text(args);
  try {
    return `${before} gives ${text(use(subject, ...args))}`;
  } catch (error) {
    return `${before} throws ${text(error)}`;
  }
}

function countKernels() {
  const kernels = { tried: 0, started: 0 };
  if (typeof WebAssembly === "undefined") return kernels;

  const { Module, Instance } = WebAssembly;
  WebAssembly.Module = function (bytes) {
    kernels.tried++;
    return new Module(bytes);
  };
  WebAssembly.Instance = function (...args) {
    const instance = new Instance(...args);
    kernels.started++;
    return instance;
  };
  return kernels;
}

/** The report, with at most `most` calls of each export. */
export function report(subjects: Subject[], most = Infinity): Report {
  const made: Report = { lines: {}, withoutCase: [], kernels: countKernels(), pitfalls: pitfallResults() };

  for (const { entry, exports, cases, precision } of subjects) {
    const count = Math.min(cases.CALLS(precision.main), most);
    for (const [name, value] of Object.entries(exports)) {
      const key = `${entry} ${name}`;
      const known = caseOf(cases.CASES, name);
      const draw = new Draw(precision, key);
      if (/^[A-Z][A-Z\d_]*$/.test(name)) made.lines[key] = [`it gives ${show(value, precision.main)}`];
      else if (known) made.lines[key] = draw.times(count, () => call(value, known, draw));
      else made.withoutCase.push(key);
    }
  }
  return made;
}
