// Times our functions and a peer's in turns, and prints the ratio of their best rounds.

/** Runs one round and returns the nanoseconds that each call or element took. */
export type Timer = () => number;

/** One line of the report. */
export interface Comparison {
  readonly name: string;
  readonly ours: Timer;
  readonly peerName: string;
  readonly peer: Timer;
  /** The greatest ratio that we accept, if there is one. */
  readonly atMost?: number;
  /** How many turns each takes, if a round is too long for the usual number. */
  readonly rounds?: number;
}

/** How many operands a loop goes through, unless it says otherwise. */
export const SIZE = 1024;

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 60);
const ROUND_NANOSECONDS = 2e6;
const filter = new RegExp(process.argv[2] ?? "");

/** Whether the command line asks for the row of this name. */
export function wanted(name: string): boolean {
  return filter.test(name);
}

/** Times `run`, which does `count` calls or elements, as often as fills a round. */
export function task(run: () => unknown, count: number): Timer {
  return () => {
    const start = performance.now();
    let runs = 0;
    let elapsed: number;
    do {
      run();
      runs++;
      elapsed = (performance.now() - start) * 1e6;
    } while (elapsed < ROUND_NANOSECONDS);
    return elapsed / (runs * count);
  };
}

let loopCount = 0;

/**
 * Times `expression` for each `i` below `size`, and keeps every result in an array. The loop is compiled from text, so
 * that it has a call site of its own. The names in `scope` reach it as arguments, not as constants that could be folded.
 *
 * @example loop("mul(a[i], b[i])", { mul: f32.mul, a, b })
 */
export function loop(expression: string, scope: Record<string, unknown>, size = SIZE): Timer {
  const names = Object.keys(scope);
  const values = Object.values(scope);
  // The comment keeps the engine from sharing code and type feedback between loops that read the same.
  const body = `/* ${loopCount++} */ for (let i = 0; i < size; i++) results[i] = ${expression};`;
  const run = new Function("results", "size", ...names, body);
  let results: unknown[] | Float64Array | undefined;

  function makeResults(): unknown[] | Float64Array {
    const first: unknown[] = [];
    run(first, 1, ...values);
    return typeof first[0] === "number" ? new Float64Array(size) : new Array(size).fill(first[0]);
  }
  return task(() => run((results ??= makeResults()), size, ...values), size);
}

/** The best round of each timer. They take turns, so that a noisy moment hits them alike. */
export function best(...timers: Timer[]): number[] {
  return bestOf(ROUNDS, timers);
}

/** As `best`, with this many rounds. */
export function bestOf(rounds: number, timers: Timer[]): number[] {
  const times = timers.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    timers.forEach((timer, index) => (times[index] = Math.min(times[index], timer())));
  }
  return times;
}

/** A time with three digits and its unit. */
export function showTime(nanoseconds: number): string {
  const units = ["ns", "µs", "ms", "s"];
  const step = Math.min(Math.max(Math.floor(Math.log10(nanoseconds) / 3), 0), 3);
  return `${Number((nanoseconds / 1000 ** step).toPrecision(3))} ${units[step]}`;
}

/** Prints a figure that is no ratio. */
export function note(name: string, figure: string): void {
  console.log(`${name.padEnd(36)} ${figure}`);
}

/** Measures and prints one row, if it is wanted. */
export function compare({ name, ours, peerName, peer, atMost, rounds = ROUNDS }: Comparison): void {
  if (!wanted(name)) return;
  const [ourTime, peerTime] = bestOf(rounds, [ours, peer]);
  const ratio = ourTime / peerTime;
  const verdict = atMost === undefined ? "" : `at most ${atMost}${ratio > atMost ? "  MISSED" : ""}`;
  const times = `${showTime(ourTime).padStart(9)}  ${peerName.padEnd(28)} ${showTime(peerTime).padStart(9)}`;
  note(name, `${times}  ratio ${ratio.toPrecision(3).padEnd(7)} ${verdict}`);
}
