// The state of one file's rewriting, and the pieces of code that all its rules are made of.
import type { AnyNode } from "acorn";
import { RUNTIME, textComment } from "../protocol.js";
import type { Marks } from "./marks.js";
import { childrenOf, isAnonymous, type NodeOf } from "./syntax.js";
import type { Variables } from "./variables.js";

export const NOTHING = "void 0";

/** A rewritten expression. */
export interface Traced {
  /** Has the value and the effects of the original. */
  readonly code: string;
  /** Gives the value's shadow, if it is evaluated straight after `code`. It is missing where there can be none. */
  readonly shadow?: string;
}

/** A value that has been put aside, with its shadow, while other code runs. */
export interface Held {
  /** The assignments that do so. */
  readonly steps: string;
  readonly value: string;
  readonly shadow: string;
}

/** Rewrites a node. If its shadow is not wanted, the rule may spare the work of finding it. */
export type Rule<Type extends AnyNode["type"]> = (unit: Unit, node: NodeOf<Type>, isWanted: boolean) => Traced | string;

export type Rules = { readonly [Type in AnyNode["type"]]?: Rule<Type> };

/** The variables that the rewriting adds to one function. Temporaries are taken and given back as on a stack. */
interface Locals {
  inUse: number;
  most: number;
  readonly companions: string[];
  readonly isAsync: boolean;
  /** The outermost array literal around the code that is being rewritten. */
  table?: { readonly node: AnyNode; site?: string };
}

/** A call of the runtime. */
export const runtime = (name: string, ...args: string[]): string => `${RUNTIME}.${name}(${args.join(", ")})`;

/** Evaluates the steps that are there, and has the value of the last. */
export const sequence = (...steps: (string | false | undefined)[]): string => `(${steps.filter(Boolean).join(", ")})`;

export const quote = (text: string): string =>
  JSON.stringify(text)
    .replace(/\u2028/g, "\\u2028")
    .replace(/\u2029/g, "\\u2029");

export class Unit {
  readonly code: string;
  readonly key: string;
  readonly prefix: string;
  readonly marks: Marks;
  readonly variables: Variables;
  /** The variable for the shadow of the expression that was evaluated last. */
  readonly last: string;
  /** The variable for the record of the running call. */
  readonly call: string;
  readonly sites: AnyNode[] = [];
  /** The classes around the code that is being rewritten, the innermost last. */
  readonly classes: NodeOf<"ClassBody">[] = [];
  /** Nodes whose value is held already, as the start of an optional chain is. */
  readonly evaluated = new Map<AnyNode, Held & { readonly self?: Held }>();
  readonly #rules: Rules;
  #locals: Locals = { inUse: 0, most: 0, companions: [], isAsync: false };

  constructor(parts: Pick<Unit, "code" | "key" | "prefix" | "marks" | "variables">, rules: Rules) {
    this.code = parts.code;
    this.key = parts.key;
    this.prefix = parts.prefix;
    this.marks = parts.marks;
    this.variables = parts.variables;
    this.last = `${parts.prefix}s`;
    this.call = `${parts.prefix}c`;
    this.#rules = rules;
  }

  trace(node: AnyNode, isWanted = true): Traced {
    const held = this.evaluated.get(node);
    if (held !== undefined) return { code: held.value, shadow: held.shadow };

    const { inUse } = this.#locals;
    const rule = this.#rules[node.type] as Rule<AnyNode["type"]> | undefined;
    const rewritten = rule === undefined ? this.copy(node) : rule(this, node, isWanted);
    this.#locals.inUse = inUse;
    const { code, shadow } = typeof rewritten === "string" ? { code: rewritten, shadow: undefined } : rewritten;
    return { code: this.marks.at(node.start) + code, shadow };
  }

  /** For a statement, or an expression whose shadow nobody wants. */
  plain(node: AnyNode): string {
    return this.trace(node, false).code;
  }

  /** The node's own text around its rewritten children. */
  copy(node: AnyNode, rewrite = (child: AnyNode) => this.plain(child), from = node.start, to = node.end): string {
    let copied = "";
    let offset = from;
    for (const child of childrenOf(node)) {
      // A shorthand is two children in one place.
      if (child.start < offset || child.end > to) continue;
      copied += this.code.slice(offset, child.start) + rewrite(child);
      offset = child.end;
    }
    return copied + this.code.slice(offset, to);
  }

  verbatim(node: AnyNode): string {
    return this.code.slice(node.start, node.end);
  }

  /** An expression for the runtime's record of this node. */
  site(node: AnyNode): string {
    return `${this.prefix}sites[${this.sites.push(node) - 1}]`;
  }

  /** Runs `write` for the elements of an array literal. */
  inTable<Written>(node: AnyNode, write: () => Written): Written {
    const { table } = this.#locals;
    this.#locals.table ??= { node };
    const written = write();
    this.#locals.table = table;
    return written;
  }

  /** The numerals of a table are blamed as one. Only then are their errors seen to cancel, as they do in a variance. */
  tableSite(): string | undefined {
    const { table } = this.#locals;
    return table && (table.site ??= this.site(table.node));
  }

  /** What closes a function or a class whose text starts at `start`. */
  closing(start: number, end: number): string {
    return `${textComment(this.key, start, end)}}`;
  }

  /** A variable that is free until the running rule ends. */
  temporary(): string {
    const locals = this.#locals;
    locals.most = Math.max(locals.most, locals.inUse + 1);
    return `${this.prefix}t${locals.inUse++}`;
  }

  /** Runs `write`, and gives back the temporaries that it took. */
  briefly(write: () => string): string {
    const { inUse } = this.#locals;
    const code = write();
    this.#locals.inUse = inUse;
    return code;
  }

  hold(node: AnyNode, isWanted = true): Held {
    const { code, shadow } = this.trace(node, isWanted);
    const value = this.temporary();
    const steps = `${value} = ${isAnonymous(node) ? `(0, ${code})` : code}`;
    if (shadow === undefined || !isWanted) return { steps, value, shadow: NOTHING };
    const kept = this.temporary();
    return { steps: `${steps}, ${kept} = ${shadow}`, value, shadow: kept };
  }

  /** Evaluates `steps`, has `value`, and leaves `shadow` in the variable `last`. */
  result(steps: string[], value: string, shadow: string): Traced {
    return { code: sequence(...steps, `${this.last} = ${shadow}`, value), shadow: this.last };
  }

  /** Declares companions whose own scope has no room for a declaration. */
  hoist(companions: readonly string[]): void {
    this.#locals.companions.push(...companions);
  }

  get isInAsyncFunction(): boolean {
    return this.#locals.isAsync;
  }

  /** Runs `write` for the body of a function. `start` gives the record of its call. */
  inFunction(start: string, isAsync: boolean, write: () => string): { declaration: string; body: string } {
    const outer = this.#locals;
    const locals: Locals = (this.#locals = { inUse: 0, most: 0, companions: [], isAsync });
    const body = write();
    this.#locals = outer;
    const temporaries = Array.from({ length: locals.most }, (_, index) => `${this.prefix}t${index}`);
    const names = [`${this.call} = ${start}`, this.last, ...temporaries, ...locals.companions];
    return { declaration: `var ${names.join(", ")};`, body };
  }

  /** For a default parameter or a field: an expression that has no function body to keep its temporaries in. */
  detached(node: AnyNode, write: () => string): string {
    if (isAnonymous(node)) return needsTemporaries(node) ? this.verbatim(node) : this.plain(node);
    const { declaration, body } = this.inFunction(runtime("running"), false, write);
    return `(() => { ${declaration} return ${body}; })()`;
  }
}

function needsTemporaries(node: AnyNode): boolean {
  if (node.type !== "ClassExpression") return false;
  const hasComputedKey = node.body.body.some((member) => member.type !== "StaticBlock" && member.computed);
  return hasComputedKey || (node.superClass?.type ?? "Identifier") !== "Identifier";
}
