import { check } from "./tester.js";

const RULE = "no-float-operators";

const prelude = `
import * as f from "#float";
import type { NonNegative, Positive } from "#float/strict";
declare const a: f.Float, b: f.Float, xs: f.Float[], maybe: f.Float | undefined, next: () => f.Float;
declare const p: Positive, n: NonNegative, checked: Positive | undefined, size: f.Float | "auto";
declare const k: number, ok: boolean, anything: any;
`;

check(RULE, "what is the same in every precision", {
  prelude,
  valid: [
    "maybe === undefined; null != maybe; maybe ?? a; size === 'auto'; typeof size === 'string';",
    "k === 1; k < 2; -k; '' + k; Number('1'); if (k) [k].sort().includes(k); new Set([k]).has(k);",
    "`${a}`; String(a); f.eq(a, b); xs.sort(f.totalCmp); xs.length === 0; if (xs) void a;",
    "if (checked) ok && a; !p; xs.filter((x) => f.isZero(x));",
    "new Map<bigint, f.Float>().set(f.toBits(a), a);",
    "switch (maybe) { case undefined: }",
    "(a as unknown as number) < 1;",
    "function g(Number: (x: f.Float) => void, Boolean: (x: f.Float) => void) { Number(a); Boolean(a); }",
    "class Set<T> { add(x: T) {} has(x: T) {} } new Set<f.Float>().add(a);",
    "function g(x: f.FloatLike) { return typeof x === 'number'; }",
    "function same<T>(x: T, y: T) { return x === y; }",
    "function g<F, T>(api: f.FloatApi<F>, x: T, y: T) { return x === y; }",
    "interface FloatApi<F> { ZERO: F } function g<F>(api: FloatApi<F>, x: F) { return x === api.ZERO; }",
  ],
});

check(RULE, "comparisons", {
  prelude,
  invalid: [
    ["a === b; a != b;", "f.eq(a, b); f.ne(a, b);", "equality", "equality"],
    [
      "a < b; a <= p; p > n; n >= a;",
      "f.lt(a, b); f.le(a, p); f.gt(p, n); f.ge(n, a);",
      "order",
      "order",
      "order",
      "order",
    ],
    ["next() > (k, a);", "f.gt(next(), (k, a));", "order"],
    ["(ok ? p : n) === a;", "f.eq(ok ? p : n, a);", "equality"],
    ["() => { return(a)<b };", "() => { return f.lt(a, b) };", "order"],
    ["if (maybe !== undefined) maybe < a;", "if (maybe !== undefined) f.lt(maybe, a);", "order"],
    ["xs[0] === a;", "f.eq(xs[0], a);", "equality"],
    ["xs[0] === xs[1];", null, ["equality", "f.eq(xs[0], xs[1]);"]],
    ["maybe === a; size === a; a === anything; a < anything;", null, "equality", "equality", "equality", "order"],
    ["a /* why */ === b;", null, "equality"],
    ["Object.is(a, b);", null, "equality"],
    ["switch (a) { case b: }", null, "switch"],
  ],
});

check(RULE, "truthiness", {
  prelude,
  invalid: [
    ["if (next());", "if (f.gt(f.abs(next()), f.ZERO));", ["truthiness", "if (!f.isZero(next()));"]],
    ["!a;", "!f.gt(f.abs(a), f.ZERO);", ["truthiness", "f.isZero(a);"]],
    ["do; while (!n); while (n);", "do; while (f.isZero(n)); while (!f.isZero(n));", "truthiness", "truthiness"],
    ["for (; ok && n; );", "for (; ok && !f.isZero(n); );", "truthiness"],
    ["(n || ok) ? 1 : 2;", "(!f.isZero(n) || ok) ? 1 : 2;", "truthiness"],
    ["n && next();", "!f.isZero(n) && next();", "truthiness"],
    ["Boolean(n); !!n;", "Boolean(!f.isZero(n)); !f.isZero(n);", "truthiness", "truthiness"],
    ["let c = n || b; c &&= a;", null, "truthiness", "truthiness"],
    ["if (maybe);", null, ["truthiness", "if (maybe !== undefined);"]],
    ["ok === !maybe;", null, ["truthiness", "ok === (maybe === undefined);"]],
    ["if (ok ? a : null);", null, ["truthiness", "if ((ok ? a : null) != null);"]],
    [
      "if (xs[k]);",
      null,
      ["truthiness", "if (f.gt(f.abs(xs[k]), f.ZERO));", "if (!f.isZero(xs[k]));", "if (xs[k] !== undefined);"],
    ],
    ["xs.filter(Boolean); xs.some((x) => x);", null, "truthiness", "truthiness"],
  ],
});

check(RULE, "signs and conversions", {
  prelude,
  invalid: [
    ["f.from(-a);", "f.from(f.neg(a));", "arithmetic"],
    ["const c: number = -a;", "const c: number = -f.toNumber(a);", ["arithmetic", "const c: number = f.neg(a);"]],
    ["const c = -a;", null, ["arithmetic", "const c = f.neg(a);", "const c = -f.toNumber(a);"]],
    ["+a; Number(p);", "f.toNumber(a); f.toNumber(p);", "conversion", "conversion"],
    ["xs.map(Number); [k].map(Number);", "xs.map(f.toNumber); [k].map(Number);", "conversion"],
    ["Number(maybe); ~a; anything + a;", null, "conversion", "arithmetic", "arithmetic"],
    ["'' + a;", "'' + f.toString(f.add(a, f.ZERO));", ["concatenation", "'' + f.toString(a);"]],
    ["let s = p + '%'; s += p;", "let s = f.toString(p) + '%'; s += f.toString(p);", "concatenation", "concatenation"],
    ["'' + maybe;", null, "concatenation"],
    ["Number.isNaN(a);", "f.isNaN(a);", "classification"],
    ["typeof size === 'number';", null, "classification"],
  ],
});

check(RULE, "collections", {
  prelude,
  invalid: [
    ["xs.indexOf(a);", "xs.findIndex((each) => f.eq(each, a));", "search"],
    ["xs?.lastIndexOf(f.ONE);", "xs?.findLastIndex((each) => f.eq(each, f.ONE));", "search"],
    ["const each = p; xs.includes(each);", "const each = p; xs.some((each2) => f.eq(each2, each));", "search"],
    ["xs.includes(a);", null, ["search", "xs.some((each) => f.eq(each, a));"]],
    ["xs.indexOf(next());", null, ["search", "xs.findIndex((each) => f.eq(each, next()));"]],
    ["xs.indexOf(a, 1); xs.indexOf(await a); [maybe].indexOf(a);", null, "search", "search", "search"],
    ["xs.sort(); [p].toSorted(undefined);", "xs.sort(f.totalCmp); [p].toSorted(f.totalCmp);", "sort", "sort"],
    ["([a, b] as const).toSorted();", "([a, b] as const).toSorted(f.totalCmp);", "sort"],
    ["new Set(xs); new Map([[p, 1]]); Map.groupBy(xs, f.abs);", null, "key", "key", "key"],
    ["(m?: ReadonlyMap<unknown, 1>) => m?.get(a);", null, "key"],
    ["class Bag extends Set<f.Float> {} (bag: Bag) => bag.add(a);", null, "key"],
    ["new WeakMap<object, 1>().has(a);", null, "weakKey"],
  ],
});

const generic = (code: string, fixed: string): [string, string, string] => [
  code.replace("$", "x < y"),
  code.replace("$", fixed),
  "order",
];

check(RULE, "generic code", {
  prelude: 'import type { AnyFloat, AnyFloatApi, Float, FloatApi } from "#float";\n',
  invalid: [
    generic("function g<F>(api: FloatApi<F>, x: F, y: F) { $; }", "api.lt(x, y)"),
    generic("function g<F, G>(f: FloatApi<F>, g: FloatApi<G>) { return (x: G, y: G) => $; }", "g.lt(x, y)"),
    generic("function g<F, A extends FloatApi<F>>(api: A, x: F, y: F) { $; }", "api.lt(x, y)"),
    generic("function g<F, P extends F>(api: FloatApi<F>, x: P, y: P) { $; }", "api.lt(x, y)"),
    generic("function g<F>({ api }: { api: FloatApi<F> }, x: F, y: F) { $; }", "api.lt(x, y)"),
    generic("interface Mine<F> extends FloatApi<F> {} function g<F>(api: Mine<F>, x: F, y: F) { $; }", "api.lt(x, y)"),
    generic("class C<F> { constructor(private api: FloatApi<F>) {} m(x: F, y: F) { $; } }", "this.api.lt(x, y)"),
    generic("function g(api: AnyFloatApi, x: AnyFloat, y: AnyFloat) { $; }", "api.lt(x, y)"),
    generic("function g(f: AnyFloatApi, g: AnyFloatApi) { const x = g.ONE, y = g.neg(x); $; }", "g.lt(x, y)"),
    ["function g(f: AnyFloatApi, g: AnyFloatApi) { f.ONE < g.ONE; }", null, "order"],
    ["function g(x: AnyFloat, y: AnyFloat) { x < y; }", null, "order"],
    ["function g<F>({ ONE }: FloatApi<F>, x: F) { x === ONE; }", null, "equality"],
    ["function g<F>(api: Pick<FloatApi<F>, 'add'>, x: F, y: F) { x === y; }", null, "equality"],
    ["function g<F>(api: FloatApi<F>, x?: F) { x === api.ONE; }", null, "equality"],
    ["function g<F>(api: FloatApi<F>, x: F) { return (api: number) => x < x; }", null, "order"],
    ["function g<F>(x: import('@binade/constraints').Positive<F>) { x < x; }", null, "order"],
  ],
});

check(RULE, "without strictNullChecks", {
  prelude,
  tsconfig: "tsconfig.loose.json",
  invalid: [
    ["maybe === a;", null, ["equality", "f.eq(maybe, a);"]],
    ["if (n);", null, ["truthiness", "if (!f.isZero(n));", "if (n != null);"]],
  ],
});

const imports = (
  before: string,
  after: string,
  code = "ONE < ONE;",
  fixed = "lt(ONE, ONE);",
): [string, string, string] => [`${before}\n${code}`, `${after}\n${fixed}`, "order"];

check(RULE, "the import that a fix needs", {
  invalid: [
    imports('import { ONE } from "#float";', 'import { ONE, lt } from "#float";'),
    imports('import {\n  ONE,\n} from "#float";', 'import {\n  ONE,\n  lt,\n} from "#float";'),
    imports('import { ONE } from "./barrel.js";', 'import { ONE, lt } from "./barrel.js";'),
    imports(
      "import { ONE } from '#float/strict'; // 1",
      "import { ONE } from '#float/strict'; // 1\nimport { lt } from '#float';",
    ),
    imports(
      'import { ONE, lt as less } from "#float";',
      'import { ONE, lt as less } from "#float";',
      "ONE < ONE;",
      "less(ONE, ONE);",
    ),
    imports(
      'import type { Float as Real, lt } from "#float";',
      'import type { Float as Real, lt } from "#float";\nimport { lt as floatLt } from "#float";',
      "<T extends Real>(x: T) => x < x;",
      "<T extends Real>(x: T) => floatLt(x, x);",
    ),
    imports(
      'import { lt, ONE } from "#float";',
      'import { lt, ONE, lt as floatLt2 } from "#float";',
      "(lt: 1, floatLt: 2) => ONE < ONE;",
      "(lt: 1, floatLt: 2) => floatLt2(ONE, ONE);",
    ),
    imports(
      'import { lt } from "#float"; import { ONE } from "@binade/f128";',
      'import { lt } from "#float"; import { ONE, lt as floatLt } from "@binade/f128";',
      "ONE < ONE;",
      "floatLt(ONE, ONE);",
    ),
    // The alias leads to f32 now, but may not always.
    imports(
      'import * as f32 from "@binade/f32"; import { ONE } from "#float";',
      'import * as f32 from "@binade/f32"; import { ONE, lt } from "#float";',
      "const x = ONE; x < x;",
      "const x = ONE; lt(x, x);",
    ),
    imports(
      'import { height } from "./model.js";',
      'import { height } from "./model.js";\nimport { lt } from "#float";',
      "height < height;",
      "lt(height, height);",
    ),
    imports(
      'const f = await import("#float");',
      'const f = await import("#float");',
      "f.ONE < f.TWO;",
      "f.lt(f.ONE, f.TWO);",
    ),
    ['import * as f32 from "@binade/f32"; import * as f from "#float"; f.ONE < f32.ONE;', null, "order"],
    ['import * as f128 from "@binade/f128"; import * as f from "#float"; f.ONE < f128.ONE;', null, "order"],
    [
      'import { ONE } from "#float"; isNaN(1); Number.isNaN(ONE);',
      'import { ONE, isNaN as floatIsNaN } from "#float"; isNaN(1); floatIsNaN(ONE);',
      "classification",
    ],
    // The next pass of --fix then has no import to edit.
    [
      'import { ONE as x } from "#float"; x < x; x > x; x <= x; x >= x;',
      'import { ONE as x, lt, gt, le, ge } from "#float"; lt(x, x); x > x; x <= x; x >= x;',
      ...Array(4).fill("order"),
    ],
  ],
});

check(RULE, "intervals", {
  prelude: `${prelude}
import * as iv from "#float/interval";
declare const x: iv.Interval, y: Readonly<iv.Interval>, found: iv.Interval | undefined;
`,
  valid: [
    "found === undefined; null != found; if (found) iv.certainlyLt(x, y); x.decoration === 'com'; f.lt(x.lo, y.hi);",
    "declare const own: { lo: number; hi: number; decoration: string }; own === own;",
  ],
  invalid: [
    ["x < y; x >= found!; anything > x; a <= x;", null, ...Array(4).fill("intervalOrder")],
    ["x === y; found != iv.EMPTY; anything == x;", null, ...Array(3).fill("intervalEquality")],
    ["<F,>(p: iv.IntervalOf<F>, q: typeof p) => p < q || p.lo < q.lo;", null, "intervalOrder", "order"],
    ["x.lo < y.hi;", "f.lt(x.lo, y.hi);", "order"],
  ],
});

check(RULE, "complex numbers", {
  prelude: `${prelude}
import * as cx from "#float/complex";
declare let z: cx.Complex, w: Readonly<cx.Complex>, found: cx.Complex | undefined;
`,
  valid: [
    "found === undefined; if (!found) cx.eq(z, w); z = cx.add(z, w); f.lt(z.re, w.im);",
    "declare const own: { re: number; im: number }; own === own; own.re + own.im;",
  ],
  invalid: [
    ["z < w; anything >= z;", null, "complexOrder", "complexOrder"],
    ["z === w; found != cx.ZERO; anything == z;", null, ...Array(3).fill("complexEquality")],
    ["'z is ' + z; anything + w; -z; anything *= z;", null, ...Array(4).fill("complexArithmetic")],
    ["<F,>(p: cx.ComplexOf<F>, q: typeof p) => p === q || p.re < q.re;", null, "complexEquality", "order"],
    ["z.re < cx.abs(w);", "f.lt(z.re, cx.abs(w));", "order"],
  ],
});
