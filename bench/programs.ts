// Two whole programs. Each is written once, and compiled from text in the dialect of our calls or of a peer.
import { task, type Timer } from "./harness.js";

/** The text of an operation on the texts of its operands. */
export type Writer = (operation: Operation, ...operands: string[]) => string;

/** A way to write arithmetic. */
export interface Dialect {
  readonly write: Writer;
  /** What that text may name. These are constants to it, as imports are. */
  readonly scope: object;
  readonly parse: (text: string) => unknown;
  readonly toNumber: (value: unknown) => number;
}

/** What the programs need. */
export type Operation = "add" | "sub" | "mul" | "div" | "sqrt";

/** How many steps of an orbit a run takes. */
export const ORBIT_STEPS = 4096;

/** A point inside the set, as in peers/quad-mandelbrot.c. It is so near the edge that its orbit settles slowly. */
export const POINT = ["-0.12", "0.64"];

/** How many steps the five bodies take before they start again. */
export const BODY_STEPS = 64;

/** The position, velocity and mass of a sun and four planets. */
export const BODIES: string[] = [
  "0.01 0.02 0.03 0.01 0.02 0.01 39.5",
  "1.1 0.1 0.1 0.3 6.1 0.2 0.4",
  "0.2 2.1 0.3 -4.3 0.1 0.1 0.3",
  "-3.1 0.3 0.2 0.1 -3.6 0.3 0.2",
  "0.3 -4.1 0.4 3.1 0.2 0.1 0.1",
].flatMap((body) => body.split(" "));

let programCount = 0;

/** Times the function of `source`, which takes `steps` steps from the values of `start`, and gives a finite value. */
function timeProgram({ scope, parse, toNumber }: Dialect, source: string, start: string[], steps: number): Timer {
  // The comment keeps the engine from sharing code and type feedback between programs that read the same.
  const run = new Function(...Object.keys(scope), `/* ${programCount++} */ return ${source};`)(...Object.values(scope));
  const values = start.map((text) => parse(text));
  if (!Number.isFinite(toNumber(run(values)))) throw new Error(`This program gives no finite value: ${source}`);
  return task(() => run(values), steps);
}

function writersOf(write: Writer): Record<Operation, (...operands: string[]) => string> {
  const [add, sub, mul, div, sqrt] = (["add", "sub", "mul", "div", "sqrt"] as const).map((operation) =>
    write.bind(undefined, operation),
  );
  return { add, sub, mul, div, sqrt };
}

/** A Mandelbrot orbit, which names `two`. A `statement` that declares `re` and `im` may replace the writer's own. */
export function mandelbrotSource(write: Writer, statement?: string): string {
  const { add, sub, mul } = writersOf(write);
  const own = `const re = ${add(sub(mul("x", "x"), mul("y", "y")), "a")}, im = ${add(mul(mul("two", "x"), "y"), "b")};`;
  return `([a, b]) => {
    let x = a, y = b;
    for (let i = 0; i < ${ORBIT_STEPS}; i++) { ${statement ?? own} x = re; y = im; }
    return x;
  }`;
}

/** Times one step of a Mandelbrot orbit. */
export function mandelbrot(dialect: Dialect, statement?: string): Timer {
  const scope = { ...dialect.scope, two: dialect.parse("2") };
  return timeProgram({ ...dialect, scope }, mandelbrotSource(dialect.write, statement), POINT, ORBIT_STEPS);
}

/** Five bodies under gravity, by the symplectic Euler method, as in peers/quad-bodies.c. */
export function bodiesSource(write: Writer): string {
  const { add, sub, mul, div, sqrt } = writersOf(write);
  const eachAxis = (statement: (axis: number) => string): string => [0, 1, 2].map(statement).join(" ");
  const position = (body: string, axis: number): string => `state[${body} + ${axis}]`;
  const velocity = (body: string, axis: number): string => `state[${body} + ${3 + axis}]`;

  return `(start) => {
    const state = start.slice(), dt = start[${BODIES.length}];
    for (let step = 0; step < ${BODY_STEPS}; step++) {
      for (let i = 0; i < ${BODIES.length}; i += 7) {
        for (let j = i + 7; j < ${BODIES.length}; j += 7) {
          ${eachAxis((k) => `const d${k} = ${sub(position("i", k), position("j", k))};`)}
          const square = ${add(add(mul("d0", "d0"), mul("d1", "d1")), mul("d2", "d2"))};
          const pull = ${div("dt", mul("square", sqrt("square")))};
          const onI = ${mul("state[j + 6]", "pull")}, onJ = ${mul("state[i + 6]", "pull")};
          ${eachAxis((k) => `${velocity("i", k)} = ${sub(velocity("i", k), mul(`d${k}`, "onI"))};`)}
          ${eachAxis((k) => `${velocity("j", k)} = ${add(velocity("j", k), mul(`d${k}`, "onJ"))};`)}
        }
        ${eachAxis((k) => `${position("i", k)} = ${add(position("i", k), mul("dt", velocity("i", k)))};`)}
      }
    }
    return state[0];
  }`;
}

/** Times one step of five bodies. */
export function fiveBodies(dialect: Dialect): Timer {
  return timeProgram(dialect, bodiesSource(dialect.write), [...BODIES, "0.01"], BODY_STEPS);
}

/** The dialect of nested calls to the functions in `scope`. */
export function calls(scope: object, { parse, toNumber }: Pick<Dialect, "parse" | "toNumber">): Dialect {
  return { write: (operation, ...operands) => `${operation}(${operands})`, scope, parse, toNumber };
}
