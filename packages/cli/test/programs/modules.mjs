// ES modules, and the order of asynchronous work.
import fallback, { count, bump, "a name" as named, early } from "./cycle.mjs";
import * as all from "./cycle.mjs";
import { rate } from "./exports.cjs";
export const { x, y: [z] = [0.2] } = { x: 0.1 };
export function hoisted(a) { return a * 0.1; }
export default class {}

bump();
console.log(fallback, count, named, early, rate, all, Object.keys(await Promise.resolve(import.meta)).length > 0, this);

const order = [];
const note = (label) => (value) => (order.push(`${label} ${value}`), value);
let turns = Promise.resolve();
for (let turn = 0; turn < 12; turn++) turns = turns.then(() => order.push(turn));

async function tenth(a) { return (await a) / 10; }
async function* stream(a) { yield a; yield* [tenth(1), 0.3]; return 0.4; }
await Promise.all([
  tenth(1).then(note("async")),
  (async () => tenth(2))().then(note("returned promise")),
  tenth({ then: (resolve) => resolve(0.3) }).finally(note("finally")).then(note("thenable")),
  new Promise((resolve) => resolve(tenth(4))).then(null).then(note("resolved")),
  Promise.reject(0.5).catch(note("caught")),
  Promise.race([tenth(6), 0.7]).then(note("race")),
  Promise.allSettled(new Set([tenth(8)])).then(([{ value }]) => note("settled")(value)),
  (async () => { for await (const value of stream(0.1)) note("stream")(value); })(),
  (async () => { for await (const [value] of [[0.1], Promise.resolve([0.2])]) note("list")(value); })(),
  new Promise((resolve) => setTimeout(resolve, 0, 0.9)).then(note("timer")),
]);
console.log(order.join("\n"));

async function failing() { await 0; throw new Error("late"); }
console.log(await (async function outer() { await failing(); })().catch((error) => error.stack.split("\n").slice(0, 3)));
