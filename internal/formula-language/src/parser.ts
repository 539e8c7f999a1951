// The grammar, by recursive descent. From the loosest to the tightest:
//
//   ?:   ||   &&   == != < <= > >=   + -   * / %   a sign or !   ^ **
//
// Each rule adds its steps to the builder as it reads them, and throws a Fault at the first thing that is wrong.
import { readNumeral } from "@binade/exact/internal";
import type { Builder } from "./builder.js";
import { Fault, type Span } from "./fault.js";
import { badNumeral, type Known, notAFunction, productHint, unknownFunction, unknownValue } from "./hints.js";
import type { Signature, Vocabulary } from "./program.js";
import { type Token, tokenize } from "./tokens.js";

const MOST_LEVELS = 256;

type Type = Signature["gives"];

/** A part of the formula that has been read. */
interface Term extends Span {
  readonly slot: number;
  readonly type: Type;
}

/** The operators that group to the left: how tightly each binds, and its function. */
const OPERATORS = new Map(
  Object.entries({
    "||": { strength: 1, name: "or" },
    "&&": { strength: 2, name: "and" },
    "==": { strength: 3, name: "eq" },
    "!=": { strength: 3, name: "ne" },
    "<": { strength: 3, name: "lt" },
    "<=": { strength: 3, name: "le" },
    ">": { strength: 3, name: "gt" },
    ">=": { strength: 3, name: "ge" },
    "+": { strength: 4, name: "add" },
    "-": { strength: 4, name: "sub" },
    "*": { strength: 5, name: "mul" },
    "/": { strength: 5, name: "div" },
    "%": { strength: 5, name: "rem" },
  }),
);
const COMPARISON = 3;

const COUNTS = ["one operand", "two operands", "three operands"];

const isNumeral = (text: string): boolean => readNumeral(text, "formula").ok;

/** The slot of `term`, which must be of this type. */
function slotOf(term: Term, type: Type = "float"): number {
  if (term.type === type) return term.slot;
  if (type === "float") throw new Fault("A condition is not a number: write condition ? a : b", term);
  throw new Fault("A number is not a condition: compare it, as in x != 0", term);
}

class Parser {
  readonly #builder: Builder;
  readonly #vocabulary: Vocabulary;
  readonly #tokens: readonly Token[];
  #index = 0;
  #level = 0;
  #freeBracket: Token | undefined;
  #holeCount = 0;

  constructor(builder: Builder, parts: readonly string[], vocabulary: Vocabulary) {
    this.#builder = builder;
    this.#vocabulary = vocabulary;
    this.#tokens = tokenize(parts, builder.names);
  }

  get #next(): Token {
    return this.#tokens[this.#index];
  }

  /** The names that a hint may point to. */
  get #known(): Known {
    const { names } = this.#builder;
    const functions = [...this.#vocabulary.functions.keys()].filter((name) => !names.has(name));
    return { declared: [...names.keys()], constants: this.#vocabulary.constants, functions };
  }

  #constantNamed(name: string): string | undefined {
    const spelt = name === "π" ? "PI" : name;
    return this.#vocabulary.constants.includes(spelt) ? spelt : undefined;
  }

  #checkUse(token: Token): void {
    const objection = this.#vocabulary.objection?.(token.text);
    if (objection !== undefined) throw new Fault(objection, token);
  }

  /** Passes the next token if it is `symbol`. */
  #take(symbol: string): boolean {
    if (this.#next.text !== symbol) return false;
    this.#index++;
    return true;
  }

  /** What has been read from `start` on. */
  #term({ start }: Span, slot: number, type: Type = "float"): Term {
    return { start, end: this.#tokens[this.#index - 1].end, slot, type };
  }

  #call(start: Span, name: string, operands: number[], type?: Type): Term {
    return this.#term(start, this.#builder.add({ kind: "call", name, operands }), type);
  }

  /** Reads one level further in. */
  #nested(read: () => Term): Term {
    if (++this.#level > MOST_LEVELS) {
      throw new Fault(`A formula is limited to ${MOST_LEVELS} levels of nesting`, this.#next, "Limit");
    }
    const term = read();
    this.#level--;
    return term;
  }

  /** Reads what follows a sign, `!`, `^`, `?` or `:`. That is a level, which a bracket at its start does not repeat. */
  #inner(read: () => Term): Term {
    return this.#nested(() => {
      if (this.#next.text === "(") this.#freeBracket = this.#next;
      return read();
    });
  }

  /** The fault of the next token, which follows a whole operand and has no place there. */
  #misplaced(): Fault {
    const [previous, next] = [this.#tokens[this.#index - 1], this.#next];
    if (next.text === ":") return new Fault("This : has no ? before it", next);

    const isProduct = previous.kind === "numeral" && next.kind === "name";
    const hint = isProduct ? productHint(previous.text, next.text, this.#known) : "";
    return new Fault(`An operator is missing before this${hint}`, next);
  }

  /** Reads the whole text, and gives the slot of its value. */
  whole(): number {
    if (this.#next.kind === "end")
      throw new Fault("The formula is empty: write a number, or a sum such as 1 + 2", this.#next);
    const term = this.#choice();
    const next = this.#next;
    if (next.text === ",") throw new Fault("Write decimals with a point, and thousands with _ or nothing", next);
    if (next.text === ")") throw new Fault("This bracket was never opened", next);
    if (next.kind !== "end") throw this.#misplaced();
    return slotOf(term);
  }

  #choice(): Term {
    const first = this.#binary(1);
    const question = this.#next;
    if (!this.#take("?")) return first;

    const condition = slotOf(first, "condition");
    const branch = (): number => slotOf(this.#inner(() => this.#choice()));
    const ifTrue = this.#builder.block(branch);
    if (!this.#take(":")) {
      const hasEnded = ["", ")", ","].includes(this.#next.text) && this.#next.kind !== "hole";
      throw hasEnded ? new Fault("This ? has no : after it", question) : this.#misplaced();
    }
    const ifFalse = this.#builder.block(branch);
    return this.#term(first, this.#builder.add({ kind: "choice", condition, ifTrue, ifFalse }));
  }

  /** Reads operands with operators between them that are at least this strong. */
  #binary(leastStrength: number): Term {
    let left = this.#unary();
    for (;;) {
      const operator = OPERATORS.get(this.#next.text);
      if (operator === undefined || operator.strength < leastStrength) return left;
      this.#checkUse(this.#next);
      this.#index++;

      const { name, strength } = operator;
      if (strength < COMPARISON) {
        left = this.#logical(name, left, () => this.#binary(strength + 1));
      } else {
        const operands = [slotOf(left), slotOf(this.#binary(strength + 1))];
        left = this.#call(left, name, operands, strength === COMPARISON ? "condition" : "float");
      }
    }
  }

  /** `a && b` is `a ? b : a`, and `a || b` is `a ? a : b`. */
  #logical(name: string, left: Term, readRight: () => Term): Term {
    const condition = slotOf(left, "condition");
    const settled = { steps: [], result: condition };
    const open = this.#builder.block(() => slotOf(readRight(), "condition"));
    const [ifTrue, ifFalse] = name === "and" ? [open, settled] : [settled, open];
    return this.#term(left, this.#builder.add({ kind: "choice", condition, ifTrue, ifFalse }), "condition");
  }

  #unary(): Term {
    const first = this.#next;
    const readUnary = (): Term => this.#unary();
    if (this.#take("-")) return this.#call(first, "neg", [slotOf(this.#inner(readUnary))]);
    if (this.#take("+")) return this.#term(first, slotOf(this.#inner(readUnary)));
    if (this.#take("!")) {
      return this.#call(first, "not", [slotOf(this.#inner(readUnary), "condition")], "condition");
    }
    const base = this.#operand();
    if (!this.#take("^") && !this.#take("**")) return base;
    return this.#call(base, "pow", [slotOf(base), slotOf(this.#inner(readUnary))]);
  }

  #operand(): Term {
    const token = this.#next;
    this.#index++;
    if (token.kind === "hole") return this.#term(token, this.#holeCount++);
    if (token.kind === "name") return this.#next.text === "(" ? this.#functionCall(token) : this.#name(token);
    if (token.kind === "numeral") {
      if (!isNumeral(token.text)) throw badNumeral(token, this.#known);
      return this.#numeral(token);
    }
    if (token.text !== "(") throw new Fault("A number is missing here", token);

    const [inner, ...others] = this.#list(token, () => this.#choice());
    const term = this.#term(token, inner.slot, inner.type);
    if (others.length > 0) throw new Fault("Only a function takes commas", term);
    return term;
  }

  /** Reads what follows an opening bracket: terms with commas between them, and the closing bracket. */
  #list(opening: Token, read: (index: number) => Term): Term[] {
    const terms: Term[] = [];
    const readNext = (): Term => read(terms.length);
    do terms.push(opening === this.#freeBracket ? readNext() : this.#nested(readNext));
    while (this.#take(","));

    if (this.#take(")")) return terms;
    throw this.#next.kind === "end" ? new Fault("This bracket is never closed", opening) : this.#misplaced();
  }

  #numeral(token: Token): Term {
    this.#checkUse(token);
    return this.#term(token, this.#builder.add({ kind: "numeral", text: token.text }));
  }

  #name(token: Token): Term {
    const name = token.text;
    const slot = this.#builder.names.get(name);
    if (slot !== undefined) return this.#term(token, slot);
    const constant = this.#constantNamed(name);
    if (constant !== undefined) return this.#term(token, this.#builder.add({ kind: "constant", name: constant }));
    if (this.#vocabulary.functions.has(name)) throw new Fault(`${name} is a function: write ${name}(…)`, token);
    // `parse` reads some words, such as the Infinity and NaN that `toString` prints.
    if (isNumeral(name)) return this.#numeral(token);
    throw unknownValue(token, this.#next, this.#known);
  }

  #functionCall(token: Token): Term {
    const name = token.text;
    if (this.#builder.names.has(name) || this.#constantNamed(name) !== undefined) {
      throw notAFunction(token, this.#tokens[this.#index + 1], this.#known);
    }
    const signature = this.#vocabulary.functions.get(name);
    if (signature === undefined) throw unknownFunction(token, this.#known);

    const opening = this.#tokens[this.#index++];
    const read = (index: number): Term =>
      signature.operands[index] === "integer" ? this.#integer(name) : this.#choice();
    const terms = this.#take(")") ? [] : this.#list(opening, read);
    if (terms.length !== signature.operands.length) {
      const hint = name === "log" ? ": log(x, base), or ln(x)" : "";
      throw new Fault(`${name} takes ${COUNTS[signature.operands.length - 1]}${hint}`, token);
    }
    const operands = terms.map((term) => slotOf(term));
    return this.#call(token, name, operands, signature.gives);
  }

  /** Reads the integer argument of the function `name`: digits, with or without a sign. */
  #integer(name: string): Term {
    const first = this.#next;
    const isNegative = this.#take("-");
    if (!isNegative) this.#take("+");

    const { text, end } = this.#next;
    const magnitude = /^[\d_]+$/.test(text) && isNumeral(text) ? Number(text.replaceAll("_", "")) : NaN;
    const value = isNegative ? 0 - magnitude : magnitude;
    if ((value | 0) !== value || OPERATORS.has(this.#tokens[this.#index + 1].text)) {
      throw new Fault(`${name} takes a 32-bit integer here, written in digits`, { start: first.start, end });
    }
    this.#index++;
    return this.#term(first, this.#builder.add({ kind: "integer", value }));
  }
}

/** Adds the steps of one text to `builder`, and gives the slot of its value. Its holes are the parameters, in order. */
export function parseInto(builder: Builder, parts: readonly string[], vocabulary: Vocabulary): number {
  return new Parser(builder, parts, vocabulary).whole();
}
