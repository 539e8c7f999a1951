// A stage is a few lines of arithmetic on doubles that end in `hi`, `lo` and `error`. source.ts prints them as code, and
// proof.ts proves that the true result is within `error` of `hi + lo`. docs/internals/stages.md has the notation.
import jsep from "jsep";
import type { Real } from "../numerics/real.js";
import type { Tail } from "./tail.js";

/** A double that is meant exactly, a real number that the nearest double stands for, or a polynomial. */
export type Constant = number | Real | Tail;

/** Some lines, and the constants that they name. */
export interface Steps {
  readonly text: string;
  readonly constants: Readonly<Record<string, Constant>>;
}

/** One expression of a line. */
export type Expression = jsep.CoreExpression;

/** A comment, a condition for going on, or a named value. Where a value has a `claim`, the proof reads only that. */
export type Line =
  | { readonly kind: "comment"; readonly text: string }
  | { readonly kind: "condition"; readonly code: Expression }
  | { readonly kind: "value"; readonly name: string; readonly code?: Expression; readonly claim?: Expression };

/** The most that one rounding changes a number, as a share of it. Every stage may name it. */
const U = 2 ** -53;

/** The `parts` in order, with the `constants` that their own lines name. */
export function steps(constants: Steps["constants"], ...parts: (string | Steps)[]): Steps {
  const all = parts.map((part) => (typeof part === "string" ? { text: part, constants: {} } : part));
  return {
    text: all.map(({ text }) => text).join("\n"),
    constants: Object.assign({ U }, ...all.map((part) => part.constants), constants),
  };
}

function parse(text: string | undefined): Expression | undefined {
  return text === undefined ? undefined : (jsep(text) as Expression);
}

function lineOf(text: string): Line {
  if (text.startsWith("//")) return { kind: "comment", text };
  if (text.startsWith("if ")) return { kind: "condition", code: jsep(text.slice("if ".length)) as Expression };
  const match = /^(\w+)(?: = ([^@]+))?(?: @ (.+))?$/.exec(text);
  if (match === null) throw new Error(`a stage cannot hold the line "${text}"`);
  return { kind: "value", name: match[1], code: parse(match[2]), claim: parse(match[3]) };
}

/** The lines of a stage. */
export function linesOf({ text }: Steps): Line[] {
  const lines = text.split("\n").map((line) => line.trim());
  return lines.filter(Boolean).map(lineOf);
}

/** The same steps with `suffix` on each name that they define, so that a stage can take them twice. */
export function suffixed(part: Steps, suffix: string): Steps {
  const names = linesOf(part).flatMap((line) => (line.kind === "value" ? [line.name] : []));
  const withoutComments = part.text.replace(/\/\/.*/g, "");
  return { ...part, text: withoutComments.replace(new RegExp(`\\b(${names.join("|")})\\b`, "g"), `$1${suffix}`) };
}

/** The name of the function that a call names, such as "roundTo" or "Math.abs". */
export function calleeOf({ callee }: jsep.CallExpression): string {
  const node = callee as Expression;
  return node.type === "MemberExpression" ? `${node.object.name}.${node.property.name}` : String(node.name);
}
