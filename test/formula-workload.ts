// Usage: formula-workload.ts COUNT [no-wasm]. Makes random formulas, each as its text and as the nested calls
// that it spells, and prints those on which the two differ. The packages start their kernels once, hence a process.
import { CONSTANTS, FUNCTIONS } from "@binade/formula-language";
import { times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { Layout } from "@binade/oracle/layout";
import { FORMATS } from "../codegen/formats.js";

// The precision that is being checked.
let f, arrays, formulas, layout;

// How tightly each form binds. A text gets brackets only where its place needs them, and now and then for nothing.
const [CHOICE, OR, AND, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM] = times(9, (index) => index);

const ARITHMETIC = [
  ["+", "add", SUM],
  ["-", "sub", SUM],
  ["*", "mul", PRODUCT],
  ["/", "div", PRODUCT],
];
const COMPARISONS = Object.entries({ "<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne" });
const NUMERALS = [
  "0",
  "1",
  "2",
  "2",
  "0.5",
  "4",
  "3",
  "0.1",
  ".25",
  "7.",
  "1_000",
  "1e-3",
  "2.5E+2",
  "0x1.8p-1",
  "inf",
];
const IN_KERNELS = ["sqrt", "abs", "neg", "mulAdd", "square", "recip", "squareAdd"];
const giving = (type) => [...FUNCTIONS.keys()].filter((name) => FUNCTIONS.get(name).gives === type);
const PARAMETERS = ["x", "y", "z"];

class Trees {
  constructor(seed) {
    this.inputs = new Inputs(layout, seed);
    this.random = this.inputs.random;
    this.specials = specialValues(layout);
  }

  text(tree, least) {
    const space = this.random.pick(["", "", " ", "\n\t"]);
    return space + (tree.strength < least || this.random.integer(0, 19) === 0 ? `(${tree.text})` : tree.text);
  }

  infix(symbol, strength, a, b, run) {
    return { text: this.text(a, strength) + symbol + this.text(b, strength + 1), strength, run };
  }

  binary([symbol, name, strength], a, b) {
    return this.infix(symbol, strength, a, b, (scope) => f[name](a.run(scope), b.run(scope)));
  }

  atom(text, value) {
    return { text, strength: ATOM, run: () => value };
  }

  leaf(names) {
    const [numeral, constant, name] = [NUMERALS, CONSTANTS, names].map((list) => this.random.pick(list));
    const variable = { text: name, strength: ATOM, run: (scope) => scope[name] };
    const literal = this.atom(numeral, f.parse(numeral));
    return this.random.pick([
      variable,
      variable,
      variable,
      variable,
      literal,
      literal,
      this.atom(constant, f[constant]),
    ]);
  }

  call(name, names, depth) {
    const operands = FUNCTIONS.get(name).operands.map((kind) => {
      const integer = this.random.integer(-4, 9);
      return kind === "integer" ? this.atom(String(integer), integer) : this.number(names, depth);
    });
    const run = (scope) => [f[name](...operands.map((operand) => operand.run(scope)))].flat()[0];
    return { text: `${name}(${operands.map(({ text }) => text).join(", ")})`, strength: ATOM, run };
  }

  condition(names, depth) {
    const form = depth <= 0 ? this.random.integer(0, 3) : this.random.integer(0, 6);
    if (form === 0) return this.call(this.random.pick(giving("condition")), names, depth - 1);
    if (form <= 3) {
      const [a, b] = times(2, () => this.number(names, depth - 1));
      return this.binary([...this.random.pick(COMPARISONS), COMPARISON], a, b);
    }
    const [a, b] = times(2, () => this.condition(names, depth - 1));
    if (form === 4) return this.infix("&&", AND, a, b, (scope) => a.run(scope) && b.run(scope));
    if (form === 5) return this.infix("||", OR, a, b, (scope) => a.run(scope) || b.run(scope));
    return { text: `!${this.text(a, SIGN)}`, strength: SIGN, run: (scope) => !a.run(scope) };
  }

  number(names, depth) {
    if (depth <= 0) return this.leaf(names);
    const form = this.random.integer(0, 15);
    if (form <= 1) return this.call(this.random.pick(form === 0 ? IN_KERNELS : giving("float")), names, depth - 1);

    const [a, b] = times(2, () => this.number(names, depth - this.random.integer(1, 2)));
    if (form === 2) return { text: `-${this.text(a, SIGN)}`, strength: SIGN, run: (scope) => f.neg(a.run(scope)) };
    if (form === 3) return this.binary(["%", "rem", PRODUCT], a, b);
    if (form === 4) {
      const text = this.text(a, ATOM) + this.random.pick(["^", "**"]) + this.text(b, SIGN);
      return { text, strength: POWER, run: (scope) => f.pow(a.run(scope), b.run(scope)) };
    }
    if (form <= 6) {
      const condition = this.condition(names, depth - 1);
      const text = `${this.text(condition, OR)}?${a.text} : ${b.text}`;
      return { text, strength: CHOICE, run: (scope) => (condition.run(scope) ? a : b).run(scope) };
    }
    return this.binary(this.random.pick(ARITHMETIC), a, b);
  }

  /** Mostly values of about one size, which round and cancel; and special values, and those from the whole range. */
  value() {
    const form = this.random.integer(0, 7);
    if (form === 0) return f.fromBits(this.random.pick(this.specials));
    return f.fromBits(form === 1 ? this.inputs.any() : this.inputs.near(0, 2));
  }
}

/** The bits of each value that `run` gives, or the kind of its error. */
function outcome(run) {
  try {
    return [...run()].map((x) => layout.show(f.toBits(x))).join(" ");
  } catch (error) {
    if (!(error instanceof f.FloatError)) throw error;
    return error.kind;
  }
}

/** `text` as a template, with a hole for each use of a parameter. */
function calcOf(text) {
  const pieces = text.split(/\b([xyz])\b/);
  const parts = pieces.filter((_, index) => index % 2 === 0);
  const strings = Object.freeze(Object.assign(parts, { raw: parts }));
  return (scope) => formulas.calc(strings, ...pieces.filter((_, index) => index % 2 === 1).map((name) => scope[name]));
}

/** The first few random formulas for which `formula`, `calc` or `apply` differs from the nested calls. */
function mismatchingTrees(seed, count) {
  const trees = new Trees(seed);
  const faults = [];
  for (let index = 0; index < count && faults.length < 5; index++) {
    const first = trees.number(PARAMETERS, 1 + (index % 4));
    const second = trees.number([...PARAMETERS, "first"], 2);
    const rows = times(7, () => PARAMETERS.map(() => trees.value()));
    const scopes = rows.map(([x, y, z]) => ({ x, y, z }));

    function check(how, actual, expected) {
      const [got, wanted] = [actual, expected].map(outcome);
      if (got !== wanted) faults.push({ precision: f.NAME, how, first: first.text, second: second.text, got, wanted });
    }

    const single = formulas.formula(PARAMETERS, first.text);
    const record = formulas.formula(PARAMETERS, { first: first.text, second: second.text });
    const calc = calcOf(first.text);
    scopes.forEach((scope, row) => {
      const expected = () => [first.run(scope)];
      check("formula", () => [single(...rows[row])], expected);
      check("calc", () => [calc(scope)], expected);
      const both = () => [first.run(scope), second.run({ ...scope, first: first.run(scope) })];
      check("record", () => Object.values(record(...rows[row])), both);
    });

    const [xs, ys] = [0, 1].map((place) => arrays.FloatArray.from(rows.map((row) => row[place])));
    const { z } = scopes[0];
    const each = () => scopes.map((scope) => first.run({ ...scope, z }));
    check("apply", () => formulas.apply(single, [xs, ys, z]), each);
  }
  return faults;
}

const [count, mode] = process.argv.slice(2);
const faults = [];
for (const { name } of FORMATS) {
  [f, arrays, formulas] = await Promise.all(
    ["", "/array", "/formula"].map((entry) => import(`@binade/${name}${entry}`)),
  );
  layout = Layout.of(f);
  if (mode === "no-wasm") delete globalThis.WebAssembly;
  faults.push(...mismatchingTrees(`${name} ${count}`, Number(count)));
}
console.log(JSON.stringify(faults));
