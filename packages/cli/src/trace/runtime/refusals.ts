// Some of the engine's errors quote the source: "list.first is not a function". The rewritten code would spoil those.
// So the failure is played again on stand-ins, with the names of the original, and that error is thrown in its place.
import { type AnyNode, parseExpressionAt } from "acorn";
import type { Use } from "../protocol.js";
import type { Site } from "./sites.js";

const ROOT = "$root";
const PRIVATE = "$private";
const UNNAMED = "(intermediate value)";

const STATEMENTS: Readonly<Record<Use | "call" | "new" | "object", (code: string, key?: string) => string>> = {
  call: (code) => `${code}()`,
  new: (code) => `new (${code})()`,
  loop: (code) => `for (const each of ${code});`,
  array: (code) => `[...${code}]`,
  arguments: (code) => `Object(...${code})`,
  delegate: (code) => `(function* () { yield* ${code}; })().next()`,
  pattern: (code) => `const [each] = ${code}`,
  object: (code, key) => `const { ${key === undefined ? "...each" : `${JSON.stringify(key)}: each`} } = ${code}`,
};

/** An expression with the same names as the original, and no other code. */
interface Play {
  readonly code: string;
  /** The name that it starts from, what that must be for the whole to give the value, and what to call it. */
  readonly root: string;
  readonly standIn: unknown;
  readonly label?: string;
}

function playOf(source: string, node: AnyNode, value: unknown): Play {
  const extended = (start: AnyNode, standIn: unknown, write: (code: string) => string): Play => {
    const play = playOf(source, start, standIn);
    return { ...play, code: write(play.code) };
  };
  const text = (part: AnyNode): string => source.slice(part.start, part.end);

  switch (node.type) {
    case "Identifier":
      return { code: node.name, root: node.name, standIn: value };
    case "ChainExpression":
      return playOf(source, node.expression, value);
    case "CallExpression":
      return extended(
        node.callee,
        () => value,
        (code) => `${code}${node.optional ? "?." : ""}()`,
      );
    case "SequenceExpression":
      return extended(node.expressions.at(-1) as AnyNode, value, (code) => `(0, ${code})`);
    case "MemberExpression": {
      const key = text(node.property).replace(/^#/, PRIVATE);
      const dot = node.optional ? "?." : node.computed ? "" : ".";
      const step = node.computed ? `[${/^([\w\s+*-]+|"\w*"|'\w*')$/.test(key) ? key : "0"}]` : key;
      return extended(node.object, new Proxy({}, { get: () => value }), (code) => code + dot + step);
    }
    default:
      return { code: ROOT, root: ROOT, standIn: value, label: /Literal|This/.test(node.type) ? text(node) : UNNAMED };
  }
}

function messageFor(site: Site, use: keyof typeof STATEMENTS, value: unknown, key?: string): string {
  try {
    const options = { allowSuperOutsideMethod: true, allowAwaitOutsideFunction: true, checkPrivateFields: false };
    const parsed = parseExpressionAt(site.code, 0, { ecmaVersion: "latest", ...options });
    const whole = parsed.type === "ChainExpression" ? parsed.expression : parsed;
    const node = use === "call" || use === "new" ? (whole as AnyNode & { callee: AnyNode }).callee : whole;
    const { code, root, standIn, label = root } = playOf(site.code, node, value);
    const scope = new Proxy(
      {},
      { has: (_, name) => name !== "Object", get: (_, name) => (name === root ? standIn : 0) },
    );
    const play = new Function("scope", `with (scope) { ${STATEMENTS[use](code, key)} }`);
    try {
      play(scope);
    } catch (error) {
      return (error as Error).message.replaceAll(ROOT, label).replaceAll(PRIVATE, "#");
    }
  } catch {
    // An expression with `yield` in it does not parse alone.
  }
  return `${UNNAMED} is not ${{ call: "a function", new: "a constructor" }[use as string] ?? "iterable"}`;
}

const FINISHED = (function* () {})();
FINISHED.next();

/**
 * A stand-in for a `value` that does not fit its use, which throws the engine's error at whatever is done with it.
 * A built-in function does the throwing, so the error comes from the program's own line.
 */
export function refusing(site: Site, use: keyof typeof STATEMENTS, value: unknown, key?: string): object {
  const error = new TypeError(messageFor(site, use, value, key));
  Error.captureStackTrace(error, refusing);
  const fail = FINISHED.throw.bind(FINISHED, error) as () => never;
  return new Proxy(function () {}, { apply: fail, construct: fail, get: fail, ownKeys: fail });
}
