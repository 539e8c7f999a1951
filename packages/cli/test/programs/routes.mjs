// `x` is 0 and should be 5e-19. Each line takes it along one route, and must print it with no digit right, unless its
// comment says otherwise.
import { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import { rate } from "./exports.cjs";
import x, { lost, renamed } from "./lost.mjs";
import * as namespace from "./lost.mjs";
const { log } = console;
const same = (value) => value;
log(x);
log(lost);
log(renamed);
log(namespace.lost);
log((await import("./lost.mjs")).lost);
log(rate);
log(createRequire(import.meta.url)("./exports.cjs").rate);
log(same(x));
log(same.call(null, x));
log(same.apply(null, [x]));
log(same.bind(null, x)());
log(Reflect.apply(same, null, [x]));
log(((a, b) => b)(...[1, x]));
log(((...rest) => rest[1])(0, x));
log((function () { return arguments[1]; })(0, x));
log(((a = x) => a)());
log(((a, b = a * 2) => b)(x));
log((({ a: [b] }) => b)({ a: [x] }));
log((({ a } = { a: x }) => a)());
log(((a) => () => a)(x)());
log(((_, a) => a)`${x}`);
log((() => { try { return x; } finally { same(1); } })());
try { throw x; } catch (thrown) { log(thrown); }
log(x ? 1 : (null ?? (false || x)));
log({ a: { x } }?.a?.x);
log({ ...{ x } }.x);
log({ ...{ x }, x: 0 }.x); // exact
log(Object.create({ a: x + 0.5 }).a - 0.5);
log({ get a() { return x; } }.a);
({ set a(value) { log(value); } }).a = x;
log({ valueOf: () => x } * 2);
log(new Proxy({ x }, {}).x);
log(new Proxy({}, { get: () => x }).a);
log(Object.assign({}, { x }).x);
log(Object.values({ a: 0, x })[1]);
log(Object.fromEntries(Object.entries({ x })).x);
log(Object.defineProperty({}, "a", { value: x }).a);
log(structuredClone({ a: [0, x] }).a[1]);
log(structuredClone({ a: [0, x] }).a[0]); // exact
{ const { a = x, ...rest } = { b: x }; log(a + rest.b); }
{ let a = 0, b = x; [a, b] = [b, a]; log(a); }
{ let a = 0, b = x; [a, b] = [b, a]; log(b); } // exact
{ const list = [0, x]; [list[0], list[1]] = [list[1], list[0]]; log(list[0]); }
{ const [, ...rest] = [1, x]; log(rest[0]); }
{ let a = x; a = 0; log(a); } // exact
{ const o = { x }; o.x = 0; log(o.x); } // exact
{ let a = x; a++; log(--a); }
{ globalThis.shared = x; log(shared); }
log(new (class { #a = x; get a() { return this.#a; } })().a);
log(new (class extends (class { constructor(a) { this.a = a; } }) { constructor(a) { super(a); } })(x).a);
log(new (class extends (class { constructor(a) { this.a = a; } }) {})(x).a);
log(Reflect.construct(class { constructor(a) { this.a = a; } }, [x]).a);
log(Object.groupBy?.([1, x], () => "a").a[1] ?? x);
log(class { static a = x; }.a);
log([x].map(same)[0]);
log([x].map(Math.abs)[0]);
log([1, x].filter((a) => a < 1)[0]);
log([x, 0].reduce((a, b) => a + b));
log([1, x].find((a) => a < 1));
log([1].flatMap(() => [1, x]).at(-1));
log([[1], [x]].flat()[1]);
log([1, x].slice(1).concat(2).reverse().pop());
log([2, x, 1].sort((a, b) => a - b).shift());
log([1, 2].toSpliced(1, 0, x)[1]);
{ const list = []; list.push(x); list.unshift(1); log(list.splice(1, 1)[0]); }
log(Array(2).fill(x)[1]);
log([x].fill(0)[0]); // exact
log(Array.from({ length: 1 }, () => x)[0]);
log(Array.from(new Set([x]))[0]);
[x].forEach((a) => log(a));
for (const a of [x]) log(a);
for (const [, a] of [x].entries()) log(a);
for (const key in [x]) log([x][key]);
log(new Float64Array([1, x]).subarray(1)[0]);
{ const a = new Float64Array(2); new Float64Array(a.buffer, 8)[0] = x; log(a.slice()[1]); }
{ const a = new Float32Array(2); a.set([x], 1); log([...a][1]); }
log(new Map().set("a", x).get("a"));
log([...new Map([["a", x]]).values()][0]);
for (const [, { a }] of new Map([[1, { a: x }]])) log(a);
new Map([[1, x]]).forEach((a) => log(a));
log(new WeakMap([[same, x]]).get(same));
function* yielding(a) { return yield a; }
log(yielding(x).next().value);
{ const g = yielding(1); g.next(); log(g.next(x).value); }
{ const [a] = (function* () { yield* yielding(x); })(); log(a); }
for (const a of { [Symbol.iterator]: () => ({ next: () => ({ value: x }) }) }) { log(a); break; }
log(await x);
log(await (async () => (async () => { await 0; return x; })())());
log(await Promise.resolve(x).then(same).catch(same).finally(same));
log(await new Promise((resolve) => setTimeout(resolve, 0, x)));
log((await Promise.all([1, Promise.resolve(x)]))[1]);
log(await Promise.race([x]));
for await (const a of (async function* (b) { yield b; })(x)) log(a);
for await (const a of [Promise.resolve(x)]) log(a);
log((await (async function* () { yield x; })().next()).value);
new EventEmitter().on("a", (a) => log(a)).emit("a", x);
log(Math.max(x, -1) + Math.hypot(x, x, x) + Math.sqrt(x) ** 2 - -x % 1);
log(Math.sqrt(0.3 - 0.1 - 0.2));
log(Math.acos((0.1 + 0.2) / 0.3));
log({ deep: [new Map([[1, x]])] });
void `${x}`;
void ("" + x);
void String(x);
void x.toFixed(2);
void [x].join();
void new Intl.NumberFormat().format(x);
const json = JSON.stringify({ x });
log(JSON.parse(json).x);
log(Number(x.toPrecision(3)));
log(JSON.parse("[0.1]")[0] * 4); // exact
log(eval("x")); // unknown
log(new Function("a", "return a * 2")(x)); // unknown
log(new Function("a", "return { b: [a] }")(x).b[0] + 1); // unknown
{ const view = new DataView(new ArrayBuffer(8)); view.setFloat64(0, x); log(view.getFloat64(0)); } // unknown
{ let a = x; eval("a = 0.5"); log(a); } // unknown
