// Each variable that may hold a number gets a companion, in the same scope, which holds its shadow.
import type { AnyNode, Program } from "acorn";
import { analyze, type Variable } from "eslint-scope";
import type { FunctionNode, NodeOf } from "./syntax.js";

type Identifier = NodeOf<"Identifier">;

/** These scopes declare their companions in their body, which code in their head cannot see. */
const HAS_HEAD = /Function|CatchClause|ForInStatement|ForOfStatement/;

export type Binding =
  | { readonly kind: "companion"; readonly name: string }
  | { readonly kind: "import"; readonly name: string }
  /** A variable that is used in the head of its function, or of its loop. */
  | { readonly kind: "head" }
  | { readonly kind: "global" }
  | { readonly kind: "none" };

export class Variables {
  readonly #prefix: string;
  readonly #variables = new Map<unknown, Variable>();
  readonly #names = new Map<Variable, string>();
  readonly #namesByScope = new Map<unknown, string[]>();
  readonly #usersOfArguments = new Set<unknown>();

  constructor(program: Program, sourceType: "module" | "commonjs", prefix: string) {
    this.#prefix = prefix;
    const options = { ecmaVersion: 2026, sourceType, optimistic: true, ignoreEval: true, fallback: "iteration" };
    const { scopes } = analyze(...([program, options] as unknown as Parameters<typeof analyze>));

    for (const variable of scopes.flatMap((scope) => scope.variables as Variable[])) {
      for (const identifier of variable.identifiers) this.#variables.set(identifier, variable);
      for (const { identifier } of variable.references) this.#variables.set(identifier, variable);
      const isArguments = variable.defs.length === 0 && variable.references.length > 0;
      if (isArguments) this.#usersOfArguments.add(variable.scope.block);
    }
  }

  /** Where the shadow of this identifier's value is kept. */
  bindingOf(identifier: Identifier): Binding {
    const variable = this.#variables.get(identifier);
    if (variable === undefined) return { kind: /^(undefined|NaN|Infinity)$/.test(identifier.name) ? "none" : "global" };

    const definition = variable.defs.at(0);
    if (definition?.type === "ImportBinding") {
      const specifier = definition.node as AnyNode;
      if (specifier.type === "ImportNamespaceSpecifier") return { kind: "none" };
      const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
      return {
        kind: "import",
        name: imported?.type === "Literal" ? `${imported.value}` : (imported?.name ?? "default"),
      };
    }
    const isOwnName = variable.scope.type === "class" || variable.scope.functionExpressionScope;
    const isNeverSet = definition?.type.endsWith("Name") && !variable.references.some((use) => use.isWrite());
    if (definition === undefined || isOwnName || (isNeverSet && variable.defs.length === 1)) return { kind: "none" };

    const scope = variable.scope.block as FunctionNode;
    const isInHead = HAS_HEAD.test(scope.type) && identifier.start < scope.body.start;
    if (isInHead && !(variable.identifiers as unknown[]).includes(identifier)) return { kind: "head" };
    return { kind: "companion", name: this.#names.get(variable) ?? this.#addCompanion(variable) };
  }

  #addCompanion(variable: Variable): string {
    const name = `${this.#prefix}v${this.#names.size}`;
    const { block } = variable.scope;
    this.#names.set(variable, name);
    if (!this.#namesByScope.has(block)) this.#namesByScope.set(block, []);
    this.#namesByScope.get(block)?.push(name);
    return name;
  }

  /** The companions that `scope` must declare. Ask once all of it is rewritten. */
  companionsIn(scope: AnyNode): string[] {
    return this.#namesByScope.get(scope) ?? [];
  }

  usesArguments(scope: AnyNode): boolean {
    return this.#usersOfArguments.has(scope);
  }
}
