#!/usr/bin/env node
// Sloppy CommonJS, with few semicolons. Each case prints what it can see of how it ran.
const util = require("util")
const log = []
const seen = (x) => (log.push(x), x)
const spy = (target) => new Proxy(target, new Proxy({}, { get: (_, trap) => (...args) => (log.push(`${trap} ${typeof args[1] === "object" ? "" : String(args[1])}`), Reflect[trap](...args)) }))
const counting = (value) => ({ valueOf() { return seen(value) }, toString() { return seen(`${value}`) } })
function check(name, run) {
  let result
  try { result = run() } catch (error) { result = `${error.name}: ${error.message}` }
  console.log(name, util.inspect([result, log.splice(0)], { depth: 6, showHidden: true, breakLength: Infinity }))
}
const third = 0.1 + 0.2

check("numbers stay numbers", () => [typeof third, !!(third - third), Object.is(-(third - third), -0), new Map([[third, 1]]).get(0.1 + 0.2), JSON.stringify({ third }), structuredClone([third])])
check("switch", () => { switch (third) { case 0.3: return 1; case 0.1 + 0.2: let a = 0.5; { return () => a } } })
check("order", () => seen(1) + seen(2) * seen(3) ** seen(2) - (seen(4), seen(5)))
check("operand changed later", () => { let a = 0.1; return [a + (a = 0.7), a++ + a--, a += a *= 2] })
check("conversions", () => [counting(0.1) * counting(3), counting(1) + "x", `${counting(2)}`, -counting(0.3), ~counting(1.5), counting(1) < counting(2), Math.max(counting(1), 0.1), Math.sin(counting(1))])
check("update", () => { let a = counting(0.1), b = "0.1", c = 1n, o = { p: counting(2) }; return [a++, a, --b, c++, c, o.p--, o.p] })
check("mixed kinds", () => [null + 0.1, true * 0.1, "0.1" * 3, [] + 0.1, [0.1] * 2, undefined - 0.1, 2n ** 64n, new Date(5) - 0.1, +"", -null])
check("bigint and number", () => 1n + third)
check("symbol", () => `${Symbol()}`)
check("logical", () => { let a = 0, b = null, c = 0.1, o = spy({ x: 0 }); a ||= 0.1; b ??= 0.2; c &&= 0.3; o.x &&= 1; o.y ??= 0.5; return [a, b, c, a && b || c, b ?? c] })
check("proxies", () => { const p = spy({ x: 0.1 }); p.x += 0.2; p.y = p.x * 3; delete p.x; const { y, ...rest } = p; return [y, rest, { ...p }, "y" in p] })
check("proxied array", () => { const p = spy([0.3, 0.1]); for (const x of p) seen(x); const [a] = p; return [a, ...p, p.map((x) => x / 3), p.slice(1), p.join(), Math.max.apply(null, p)] })
check("proxied function", () => { const f = spy(function (x) { return x / 3 }); return [f(0.1), f.call(1, 2), new f(1) instanceof Object] })
check("getters", () => { const o = { get x() { return seen(0.1) }, set x(v) { seen(v) }, get f() { return seen(Math.abs) } }; o.x *= 3; o.x++; const { x } = o; JSON.stringify(o); util.inspect(o); return [x, o.f(-1), Object.assign({}, o).x, Object.values(o).length] })
check("keys", () => { const o = { [counting("a")]: 0.1 }; o[counting("a")] = third; return [o[counting("a")], { __proto__: null, 0.1: third, "-1": third }, { third, ["__proto__"]: 0.1 }] })
check("shorthand proto", () => { const __proto__ = 0.1; return Object.keys({ __proto__ }) })
check("nothing is added", () => { const o = Object.freeze({ x: third }), a = [third]; a.y = third; o.x = 1.5; return [o, a, Reflect.ownKeys(o), Object.isFrozen(o), Object.getOwnPropertyNames(globalThis).filter((name) => /binade/i.test(name))] })
check("this", () => { const o = { f() { return this === o }, g: function () { return typeof this } }; return [o.f(), (o.f)(), (0, o.f)(), o["f"](), o?.f(), o.f?.(), (o?.f)(), (o?.f)?.(), o.f`x`, (o.f || 0)(), o.g.call(0.1)] })
check("optional chains", () => { const n = null, o = { a: { b: () => ({ c: 0.1 }) } }; return [n?.a.b(seen(1)).c, n?.[seen(2)], n?.(seen(3)), o?.a?.b?.().c, o.z?.(), delete n?.a, delete o?.a, o] })
check("names", () => { const a = () => {}, b = function () {}, c = class {}, o = { d: () => {}, [`e`]: function () {} }, [f = () => {}] = [], { g = class {} } = {}; let h, i; h = () => {}; i ??= () => {}; o.j = () => {}; class K { l = () => {}; static m = function () {}; #n = () => {}; n = this.#n }
  return [a, b, c, o.d, o.e, f, g, h, i, o.j, new K().l, K.m, new K().n, [() => {}][0], (0, () => {}), true ? () => {} : 0, null ?? (() => {}), ((p = () => {}) => p)()].map((each) => each.name) })
check("lengths", () => [(a, b = 1, c) => {}, function ({ a }, [b], ...c) {}, function* (a) {}, async (a,) => 0, class { constructor(a, b) {} }].map((f) => f.length))
check("texts", () => { class A extends Object { static /* a */ async *m(a = 0.1) { yield a * 2 } get g() { return 0.5 } }
  return [A, A.m, Object.getOwnPropertyDescriptor(A.prototype, "g").get, { m(x) { return x /* c */ + 1 } }.m, async x => (x / 3), (/* => */) => ({}), check, Function.prototype.toString, Math.sin].map((f) => `${f}`) })
check("text runs again", () => [new Function(`return ${(x) => x * 0.1}`)()(3), require("vm").runInNewContext(`(${function (x) { return [x / 3][0] }})(1)`)])
check("arguments", () => (function (a, b) { arguments[0] = 0.5; b = 0.7; return [a, arguments[1], arguments.length, [].slice.call(arguments), arguments.callee.name] })(0.1, 0.2, 0.3))
check("strict", () => (function (a) { "use strict"
  a = 2; return [this, arguments[0]] })(0.1))
check("not a directive", () => (function () { ("use strict"); return this === globalThis })())
check("defaults", () => { const a = 9; return ((b = a / 3, { c = b * 0.1, [seen("k")]: k = () => c } = {}, ...[d = this]) => { var a = 1; return [a, b, c, k(), typeof d] })() })
check("dead zone", () => { x = 0.1; let x })
check("dead zone, read", () => { const y = x * 2; let x })
check("constant", () => { const x = 0.1; x += 1 })
check("undeclared", () => [typeof nowhere, (madeGlobal = 0.1), madeGlobal * 3, delete madeGlobal, nowhere])
check("hoisting", () => { const early = [f(), v]; var v = 0.1; function f() { return v } { function inBlock() { return 0.2 } } if (true) function inIf() {} return [early, f(), inBlock(), typeof inIf] })
check("closures in loops", () => { const fs = []; for (let i = 0, x = 0; i < 3; i++, x += 0.1) fs.push(() => x); for (const y of [0.1, 0.2]) fs.push(() => y); for (var k in { a: 1 }) fs.push(() => k); for (const z = 0.1; fs.length < 7;) fs.push(() => z); return fs.map((f) => f()) })
check("labels", () => { a: for (const x of [1, 2, 3]) { b: for (let y = 0; ; y += 0.5) { if (y > 1) continue a; if (x == 3) break a; c: { seen(y); break c } } } d: do break d; while (1) seen("after") })
check("semicolons", () => { let a = 0.1, b = 0.2
  a
  ++b
  a = b
  b *= 2
  if (a) a--
  else b--
  return/* */-a })
check("tight", () => { for(const x of[.5])if(x)return[typeof-x,void+x,x in[],1..toFixed(1),-.5,- -x,0x10,1_0.5,017,1e400] })
check("in", () => { for (var a = ("x" in {}), { b = "y" in {} } = {}; ;) return [a, b] })
check("loop targets", () => { const o = {}; var async; for (o.a of [0.1]); for ([o.b, o["c"] = 0.3] of [[0.2]]); for (o.d in { k: 1 }); for ((async) of [0.4]); return [o, async] })
check("patterns", () => { let a = 0.1, b = 0.2, o = {}, r; [a, b] = [b, a]; r = ({ a: o.x, b: [, o.y = 0.5, ...o.z], ...o.rest } = { a, b: [1, , 3], c: 4 }); const [] = [], {} = 1, [, ,] = "ab", [s] = "é"; return [a, b, o, r, s] })
check("holes", () => [[, 0.1, , ], [...[, 0.1], , third], [, 0.1].map((x) => x * 3), Array(2).fill(third), [[0.1], , [[0.2]]].flat()])
const noisy = () => ({ [Symbol.iterator]() { let n = 0; seen("open"); return { get next() { seen("get next"); return () => ({ get done() { return seen(n > 1) }, get value() { return seen(n++ / 10) } }) }, get return() { seen("get return"); return () => seen({}) } } } })
check("iterators", () => { for (const x of noisy()) break; const [a] = noisy(); return [a, [...noisy()], Math.max(...noisy()), Array.from(noisy(), (x) => x * 3), new Set(noisy()), new Float32Array(noisy())] })
check("generators", () => { function* g(a = seen(0.1)) { try { seen(yield a); return yield* h() } finally { yield 0.9 } } function* h() { try { yield* [0.2] } catch (e) { return e } } const i = g(); seen("made"); return [i.next(), i.next(0.5), i.return(0.7), i.next(), ...g()] })
check("classes", () => { class A { static count = 0.1 * 3; static #s = 1; #x = 0.1; y = this.#x * 3
    z
    ["w" + 1] = 0.5; static { A.t = this.count + A.#s } constructor(k = 1) { this.k = k; this.target = new.target.name } get x() { return this.#x } #m() { return ++this.#x } m() { return this.#m() } static has(o) { return #x in o } }
  class B extends (seen(0.1), A) { f = super.x; constructor(...a) { super(...a, 0.1); super.q = 0.2 } m() { return super.m() + super["m"]?.() } } class C extends B {}
  const c = new C(0.7); return [c, c.m(), A.t, A.has(c), A.has({}), new class { a = class extends (0, A) {} }().a.name] })
check("this too early", () => new (class extends Object { constructor() { this.x = 0.1 } })())
check("eval", () => { let x = 0.1; eval("var y = x * 3; x = 0.7"); return [x * 2, y, (0, eval)("typeof x"), eval?.("typeof x")] })
check("with", () => { let x = 0.1, y; with (spy({ a: 0.2, f() { return this.a } })) { y = a + x + f() } return y * 2 })
check("finally", () => { function f() { try { throw 0.1 } catch (e) { return e * 3 } finally { seen(Math.abs(-1)) } } try { throw { a: 0.1 } } catch ({ a, b = 2 }) { try { f(); null.x } catch { return [f(), a, b] } } })
check("tags", () => { const t = (s, ...v) => [s, v], u = () => t`a${0.1}\u`; return [u(), u()[0] === u()[0], String.raw`\n${third}`, `${`${third}`}
`, /[/]`/.source] })
check("typed arrays", () => { const a = new Float32Array(4), b = a.subarray(1), c = new Uint8Array(a.buffer); b[0] = third; a[9] = 1.5; a.set([0.1, 0.7], 2); a.copyWithin(0, 3); return [(a[0] = third), [...a], c[5], a.toSorted().at(-1), a.with(0, 0.1)[0], Float64Array.of(third).map((x) => x / 3)[0]] })
check("array methods", () => { const a = [0.3, third, 0.1]; a.length = 2; a.unshift(0.7); return [a.splice(1, 1, 0.2, 0.4), a.toSpliced(1, 1), a.sort((x, y) => seen(y) - x), a.reduce((s, x) => s + x), a.concat(0.1, [0.2]), a.flatMap((x) => [x, x]), a.map(Math.sqrt), ["1", "1"].map(parseInt), a.filter(function () { return this.k }, { k: 1 })] })
check("bound", () => { function F(a, b) { this.s = a + b } const B = F.bind({}, 0.1); return [new B(0.2), B.name, B.length, Reflect.construct(F, [0.1, 0.2]), Math.max.bind(0, 0.1)(0.2), Function.prototype.call.call(seen, 0, 0.1)] })
check("assert", () => { const assert = require("assert")
  assert(third === 0.3)
})
check("recursion", () => { const down = (n) => (n === 0 ? 0.1 : 0.1 + down(n - 1)); return down(8000) })
check("overflow", () => { const down = (x) => down(x * 1.1) + 1; return down(0.1) })

const o = { a: {}, list: [1], f() {} }, none = undefined, i = 0
class Hidden { other() { this.q() } }
for (const failing of [
  () => o.a.b(seen(1)), () => none(), () => o.list[i](), () => o["a"](), () => o.f()(), () => o.f().x, () => (0, o.a)(), () => o?.a(), () => new o.f(), () => new none(), () => new Hidden().other(),
  () => { none.x = 0.1 }, () => none[i], () => { for (const x of o.a); }, () => { for (const x of none); }, () => { for (const x of o.f()); }, () => [...o.a], () => [...none], () => o.f(...none), () => o.f(...o.a),
  () => { const [x] = o.a }, () => { const [x] = none }, () => { const { x } = none }, () => { const { x } = o.b }, () => { const { x: { y } } = o }, () => (({ x }) => x)(), () => (([x]) => x)(1),
  () => [1].map(3), () => new Map([1]), () => third.toFixed(200), () => { "use strict"; Object.freeze(o).z = 0.1 }, () => { o.list.length = 0.5 }, () => Map(), () => new Promise(1),
]) check("message", failing)

check("stack", () => { const o = { method() { return [1].map(function inner() { return new Error("here").stack }) } }; class K { constructor() { this.s = o.method()[0] } } return new K().s.split("\n").slice(0, 6) })
check("stack of a failure", () => { try { o.a.b
  .c.d } catch (error) { return error.stack.split("\n").slice(0, 2) } })
check("process", () => [process.execArgv, process.argv.slice(2), Object.keys(process.env).filter((name) => /BINADE_TRACE|NODE_OPTIONS/.test(name)), require.main === module, this === exports, Object.keys(require.cache).length])

Promise.resolve().then(() => console.log("a job"))
process.nextTick(() => console.log("a tick"))
process.exitCode = 3
return // the end
