// What the checks of `no-float-operators` ask about an operand.
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { sourceFinder } from "../float-source.js";
import { isFloat, mayBeFloat, mayLieIn } from "../floats.js";
import type { Problem, Rewrite } from "../reporter.js";
import { argumentText } from "../syntax.js";
import { alternatives, type Context, isKind, requireServices, type Services } from "../types.js";
import type { Message } from "./messages.js";

type Node = TSESTree.Node;

export class Operands {
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  readonly services: Services;
  readonly checker: ts.TypeChecker;
  readonly problems: Problem<Message>[] = [];
  /** Without `strictNullChecks`, any Float may be `null` or `undefined`. */
  readonly hidesNull: boolean;
  readonly #findSource: ReturnType<typeof sourceFinder>;

  constructor(context: Context) {
    this.sourceCode = context.sourceCode;
    this.services = requireServices(context);
    this.checker = this.services.program.getTypeChecker();
    this.hidesNull = this.checker.isTypeAssignableTo(this.checker.getNullType(), this.checker.getNumberType());
    this.#findSource = sourceFinder(context, this.services);
  }

  typeOf(node: Node): ts.Type {
    return this.services.getTypeAtLocation(node);
  }

  /** The type of the elements of `node`, if it is an array. */
  elementOf(node: Node): ts.Type | undefined {
    const type = this.checker.getApparentType(this.typeOf(node).getNonNullableType());
    return this.checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
  }

  isString(node: Node): boolean {
    return alternatives(this.checker, this.typeOf(node)).every((type) =>
      isKind(this.checker, type, ts.TypeFlags.StringLike),
    );
  }

  isFloat(node: Node): boolean {
    return isFloat(this.checker, this.typeOf(node));
  }

  mayBeFloat(node: Node): boolean {
    return mayBeFloat(this.checker, this.typeOf(node));
  }

  mayLieIn(node: Node, region: "0" | "NaN"): boolean {
    return mayLieIn(this.checker, this.typeOf(node), region);
  }

  mayBeKind(node: Node, flags: ts.TypeFlags): boolean {
    return alternatives(this.checker, this.typeOf(node)).some((type) => isKind(this.checker, type, flags));
  }

  /** Whether `node` may be `undefined` although its type denies it, as `xs[i]` is past the end. */
  mayBeMissing(node: Node): boolean {
    if (this.hidesNull) return true;
    return node.type === AST_NODE_TYPES.MemberExpression && (node.computed || this.#isIndexed(node));
  }

  #isIndexed({ object, property }: TSESTree.MemberExpressionNonComputedName): boolean {
    const type = this.checker.getApparentType(this.typeOf(object));
    return type.getStringIndexType() !== undefined && !type.getProperty(property.name);
  }

  /** Whether a value of one type may be a Float that is held against a Float or a number of the other. */
  mayMeet(a: ts.Type, b: ts.Type): boolean {
    const mayBeNumeric = (type: ts.Type): boolean =>
      mayBeFloat(this.checker, type) ||
      alternatives(this.checker, type).some((each) =>
        isKind(this.checker, each, ts.TypeFlags.NumberLike | ts.TypeFlags.Any | ts.TypeFlags.Unknown),
      );
    return (mayBeFloat(this.checker, a) && mayBeNumeric(b)) || (mayBeFloat(this.checker, b) && mayBeNumeric(a));
  }

  /** A rewrite of the reported node to a call of the precision's function `name`. */
  call(name: string, operands: Node[], isSafe = true): Rewrite {
    const list = operands.map((operand) => argumentText(this.sourceCode, operand)).join(", ");
    return { isSafe, write: (use) => `${use(name)}(${list})` };
  }

  /** Notes a problem. Its rewrites can use a precision's functions only if all of `floats` are surely that one's Floats. */
  report(problem: Problem<Message>, floats: ts.Type[] = []): void {
    const areFloats = floats.length > 0 && floats.every((type) => isFloat(this.checker, type));
    this.problems.push({ ...problem, source: areFloats ? this.#findSource(problem.node, floats) : undefined });
  }
}
