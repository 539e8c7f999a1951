// Times every function of every entry, and lists those that stand out. Given a pattern of rows, it lists all that match.
import { spawnSync } from "node:child_process";
import { type Call, INTERVALS } from "../calls/call.js";
import { everyCall } from "../calls/index.js";
import { bestOf, loop, note, showTime, wanted } from "../harness.js";
import { type Api, operands, PRECISIONS } from "../operands.js";

/** There are some thousands of rows, so each gets few operands and few rounds. */
const CALLS = 64;
const ROUNDS = 8;

/** A row that seems to stand out is timed again with this many, since the engine may not have optimised it yet. */
const ROUNDS_TO_CONFIRM = 60;

/** A call or an element stands out if it takes this many times as long as `exp`, in the same format. */
const TIMES_EXP = 10;

const [, suite, rows = "", format] = process.argv;

function timeOf(api: Api, { run, args, count }: Call, rounds: number): number {
  const [x, y, z] = INTERVALS.map(([low, high], index) => operands(api, `operand ${index}`, low, high, CALLS));
  const lists = x.map((_, index) => args(x[index], y[index], z[index]));
  const columns = Object.fromEntries(lists[0].map((_, index) => [`a${index}`, lists.map((list) => list[index])]));
  const expression = `run(${Object.keys(columns).map((column) => `${column}[i]`)})`;
  return bestOf(rounds, [loop(expression, { run, ...columns }, CALLS)])[0] / count;
}

async function survey(api: Api): Promise<void> {
  const all = await everyCall(api.NAME, api.BITS === 128 ? "f256" : "f128");
  const calls = all.filter(({ name }) => wanted(`${api.NAME} ${name}`));
  if (calls.length === 0) return;

  const exp = timeOf(api, all.find(({ name }) => name === "exp") as Call, ROUNDS_TO_CONFIRM);
  note(api.NAME, `${calls.length} functions; exp takes ${showTime(exp)}`);
  for (const call of calls) {
    const isSlow = (time: number): boolean => time > TIMES_EXP * exp && !call.isHeavy;
    const first = timeOf(api, call, ROUNDS);
    const time = isSlow(first) ? timeOf(api, call, ROUNDS_TO_CONFIRM) : first;
    const standsOut = isSlow(time);
    const figure = `${showTime(time).padStart(9)}  ${(time / exp).toPrecision(2)} times exp`;
    if (standsOut || rows !== "") note(`${api.NAME} ${call.name}`, standsOut ? `${figure}  STANDS OUT` : figure);
  }
}

if (format !== undefined) {
  await survey(PRECISIONS[format]);
} else {
  // Each format gets a process, as it has in most programs: the code that the formats share then sees only one of them.
  for (const name of Object.keys(PRECISIONS)) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, suite, rows, name], { stdio: "inherit" });
    if (status !== 0) process.exitCode = 1;
  }
}
