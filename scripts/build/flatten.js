// Inlines the calls in each function that starts with the directive "use flatten", as C's `flatten` attribute does.
//
// The math of f64 is written on balls, small objects that cost nothing only while the engine inlines all that touches
// them. Engines inline within a budget, which they share with the user's loop. In a flattened function the fields are
// local variables, whatever the engine decides. The operations and their order stay as they are written.
//
// The result is too long for an engine to inline, and a call boxes each number that crosses it. So the function becomes a
// short wrapper, which hands its numbers to the body in a Float64Array and reads the result from there. One that starts
// with "use flatten inline" is short enough as it is, and gets no wrapper. The body is a constant, so the top level
// cannot call the function above its declaration.
//
// A call stays a call behind a unary plus, which marks a rare path; in the head of a loop; and if its function is
// recursive, or is flattened itself. Inlined functions may not hold closures, and `place += f()` reads its place
// after the call.
import MagicString from "magic-string";
import { numbersOf } from "./constants.js";

const DIRECTIVE = "use flatten";
const INLINE_DIRECTIVE = `${DIRECTIVE} inline`;

// With a buffer of its own the array lies outside the heap, at an address that V8 compiles in.
const CELLS = "flatten$cells";
const CELL_COUNT = 4;
const NEW_CELLS = `/* @__PURE__ */ new Float64Array(/* @__PURE__ */ new ArrayBuffer(${8 * CELL_COUNT}))`;

// A value is the text of an expression, or for an object that is never made, a Map from its keys to values.
const isRecord = (value) => value instanceof Map;
const textOf = (value) =>
  isRecord(value) ? `{ ${Array.from(value, ([key, field]) => `${key}: ${textOf(field)}`).join(", ")} }` : value;
const isPlain = (value) => isRecord(value) || /^([\w$.]+|[\d.]+e[-+]\d+)$/.test(value);
const enclosed = (value) => (isPlain(value) ? value : `(${value})`);
const fieldOf = (value, key) => (isRecord(value) ? enclosed(value.get(key)) : `${enclosed(value)}.${key}`);

const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string")
    .sort((a, b) => a.start - b.start);

const directiveOf = (node) => node.body.body?.[0]?.directive;
const isFlattened = (node) => [DIRECTIVE, INLINE_DIRECTIVE].includes(directiveOf(node));

function some(node, test) {
  return test(node) || childrenOf(node).some((child) => some(child, test));
}

function assigns(node, name) {
  return some(
    node,
    (each) => /^(Assignment|Update)Expression$/.test(each.type) && (each.left ?? each.argument).name === name,
  );
}

/** The top-level functions of a chunk, by their names and their aliases. */
function functionsOf(program) {
  const functions = new Map();
  for (const node of program.body) {
    if (node.type === "FunctionDeclaration") functions.set(node.id.name, node);
  }
  for (const node of program.body.filter(({ kind }) => kind === "const")) {
    for (const { id, init } of node.declarations) {
      const found = init.type === "ArrowFunctionExpression" ? init : functions.get(init.name);
      if (found) functions.set(id.name, found);
    }
  }
  return functions;
}

/** Writes one flattened function. A `scope` maps the names of the source to values, and `out` collects statements. */
class Flattener {
  #count = 0;
  #variables;
  #active = [];

  constructor(code, { functions, numbers, variables }) {
    this.code = code;
    this.functions = functions;
    this.numbers = numbers;
    this.#variables = new Set(variables);
  }

  /** What follows the name of `node`: its parameters and its body. */
  flatten(node) {
    const scope = new Map(node.params.map(({ name }) => [name, this.#variable(name, assigns(node, name))]));
    const names = [...scope.values()];
    this.#active.push(node);
    const bodyWith = (giveResult) => {
      const out = [];
      this.#block(node.body.body.slice(1), scope, out, (value, lines) => lines.push(giveResult(textOf(value))));
      return out.flat(Infinity).join("\n");
    };
    const head = `(${names.join(", ")}) {`;
    if (directiveOf(node) === INLINE_DIRECTIVE) return [head, bodyWith((value) => `return ${value};`), "}"].join("\n");

    if (names.length > CELL_COUNT) throw new Error(`"${DIRECTIVE}" passes at most ${CELL_COUNT} numbers`);
    const body = `${node.id.name}$body`;
    return [
      head,
      ...names.map((name, at) => `${CELLS}[${at}] = ${name};`),
      `${body}();\nreturn ${CELLS}[0];\n}`,
      // A constant needs no check at the call, and V8 skims a `function` quicker than an arrow as it loads the file.
      `const ${body} = function () {`,
      ...names.map((name, at) => `let ${name} = ${CELLS}[${at}];`),
      bodyWith((value) => `${CELLS}[0] = ${value};\nreturn;`),
      "};",
    ].join("\n");
  }

  #variable(hint, isMutable) {
    const name = `${hint}_${++this.#count}`;
    if (isMutable) this.#variables.add(name);
    return name;
  }

  /** `value` as it is now, in a form that may be used any number of times. */
  #hold(value, hint, out) {
    if (isRecord(value)) return new Map(Array.from(value, ([key, field]) => [key, this.#hold(field, key, out)]));
    if (isPlain(value) && !/[a-z]\w*\./i.test(value) && !this.#variables.has(value)) return value;
    const name = this.#variable(hint, false);
    out.push(`const ${name} = ${value};`);
    return name;
  }

  #bind(pattern, value, isMutable, scope, out) {
    if (pattern.type === "ObjectPattern") {
      const whole = this.#hold(value, "whole", out);
      for (const { key, value: part } of pattern.properties)
        this.#bind(part, fieldOf(whole, key.name), isMutable, scope, out);
    } else if (pattern.type !== "Identifier") {
      throw new Error(`"${DIRECTIVE}" cannot bind ${this.code.slice(pattern.start, pattern.end)}`);
    } else if (isMutable) {
      scope.set(pattern.name, this.#variable(pattern.name, true));
      out.push(`let ${scope.get(pattern.name)} = ${textOf(value)};`);
    } else {
      scope.set(pattern.name, this.#hold(value, pattern.name, out));
    }
  }

  /** One value for several paths. `write` makes their code, and calls its argument with the value of each. */
  #merge(out, write) {
    const ends = [];
    const code = write((value, lines) => lines.push(ends[ends.push({ value, lines: [] }) - 1].lines));
    const join = (values, hint) => {
      const record = values.find(isRecord);
      if (record && !values.includes("void 0")) {
        return new Map(
          Array.from(record.keys(), (key) => [
            key,
            join(
              values.map((value) => fieldOf(value, key)),
              key,
            ),
          ]),
        );
      }
      const name = this.#variable(hint, false);
      out.push(`let ${name};`);
      values.forEach((value, index) => ends[index].lines.push(`${name} = ${textOf(value)};`));
      return name;
    };
    const hasRecord = ends.some(({ value }) => isRecord(value));
    const merged = join(
      ends.map(({ value, lines }) => (hasRecord ? this.#hold(value, "whole", lines) : value)),
      "result",
    );
    out.push(code);
    return merged;
  }

  #inline(callee, args, out) {
    const scope = new Map();
    callee.params.forEach((param, index) =>
      this.#bind(
        param,
        args[index] ?? "void 0",
        param.type === "Identifier" && assigns(callee, param.name),
        scope,
        out,
      ),
    );
    const body = callee.expression ? [{ type: "ReturnStatement", argument: callee.body }] : callee.body.body;
    const isReturn = ({ type }) => type === "ReturnStatement";

    this.#active.push(callee);
    let result = "void 0";
    const endsInReturn = body.length > 0 && isReturn(body.at(-1));
    if ((endsInReturn ? body.slice(0, -1) : body).some((statement) => some(statement, isReturn))) {
      const label = this.#variable("call", false);
      result = this.#merge(out, (end) => {
        const lines = [];
        this.#block(body, scope, lines, (value, into) => (end(value, into), into.push(`break ${label};`)));
        if (!endsInReturn) end("void 0", lines);
        return [`${label}: {`, lines, "}"];
      });
    } else {
      this.#block(body, scope, out, (value) => (result = this.#hold(value, "result", out)));
    }
    this.#active.pop();
    return result;
  }

  /** `test ? first : second`, where each of those makes a value and the statements that it needs. */
  #choose(test, first, second, out) {
    const branches = [first, second].map((make) => {
      const lines = [];
      return { value: make(lines), lines };
    });
    const [yes, no] = branches;
    if (branches.every(({ value, lines }) => lines.length === 0 && !isRecord(value))) {
      return `(${test} ? ${yes.value} : ${no.value})`;
    }
    return this.#merge(out, (end) => {
      for (const { value, lines } of branches) end(value, lines);
      return [`if (${test}) {`, yes.lines, "} else {", no.lines, "}"];
    });
  }

  #logical(node, scope, out) {
    const left = this.#expression(node.left, scope, out);
    const lines = [];
    const right = this.#expression(node.right, scope, lines);
    if (lines.length === 0) return `((${left}) ${node.operator} (${textOf(right)}))`;
    const held = this.#hold(left, "left", out);
    const test = { "&&": held, "||": `!${held}`, "??": `${held} == null` }[node.operator];
    return this.#choose(
      test,
      (into) => (into.push(lines), right),
      () => held,
      out,
    );
  }

  /** The values of `nodes`, from left to right: each is held before the statements that a later one needs. */
  #operands(nodes, scope, out) {
    let values = [];
    for (const node of nodes) {
      const lines = out && [];
      const value = this.#expression(node, scope, lines);
      if (lines?.length > 0) {
        values = values.map((earlier) => this.#hold(earlier, "operand", out));
        out.push(lines);
      }
      values.push(value);
    }
    return values;
  }

  /** The value of an expression. With no `out`, nothing is inlined. */
  #expression(node, scope, out) {
    const valueOf = (child, lines = out) => this.#expression(child, scope, lines);
    if (node.type === "Identifier") return scope.get(node.name) ?? this.numbers.get(node.name) ?? node.name;
    if (node.type === "MemberExpression" && !node.computed) return fieldOf(valueOf(node.object), node.property.name);
    if (node.type === "ObjectExpression") {
      const fields = node.properties.map(({ value }) => value);
      return new Map(this.#operands(fields, scope, out).map((value, at) => [node.properties[at].key.name, value]));
    }
    if (/Function/.test(node.type))
      throw new Error(`"${DIRECTIVE}" met a closure: ${this.code.slice(node.start, node.end)}`);

    if (out && node.type === "UnaryExpression" && node.operator === "+")
      return `(+(${textOf(valueOf(node.argument, null))}))`;
    if (out && node.type === "LogicalExpression") return this.#logical(node, scope, out);
    if (out && node.type === "ConditionalExpression") {
      const [first, second] = [node.consequent, node.alternate].map((branch) => (lines) => valueOf(branch, lines));
      return this.#choose(valueOf(node.test), first, second, out);
    }
    const callee =
      node.type === "CallExpression" && !scope.has(node.callee.name) && this.functions.get(node.callee.name);
    if (out && callee && !isFlattened(callee) && !this.#active.includes(callee)) {
      return this.#inline(callee, this.#operands(node.arguments, scope, out), out);
    }

    // What is called or assigned to is a place, and cannot be held as a value.
    const children = childrenOf(node);
    const places = /^(Call|Assignment)Expression$/.test(node.type) ? [valueOf(children[0])] : [];
    const values = [...places, ...this.#operands(children.slice(places.length), scope, out)];
    let text = "";
    let at = node.start;
    for (const child of children) {
      text += this.code.slice(at, child.start) + textOf(values.shift());
      at = child.end;
    }
    return text + this.code.slice(at, node.end);
  }

  #block(statements, outer, out, onReturn) {
    const scope = new Map(outer);
    for (const statement of statements) this.#statement(statement, scope, out, onReturn);
  }

  #statement(node, scope, out, onReturn) {
    const valueOf = (child, lines = out) => this.#expression(child, scope, lines);
    const braced = (child, inner = scope) => {
      const lines = [];
      this.#block(child.type === "BlockStatement" ? child.body : [child], inner, lines, onReturn);
      return lines;
    };

    if (node.type === "VariableDeclaration") {
      for (const { id, init } of node.declarations)
        this.#bind(id, init ? valueOf(init) : "void 0", node.kind !== "const", scope, out);
    } else if (node.type === "ExpressionStatement") {
      out.push(`${valueOf(node.expression)};`);
    } else if (node.type === "ReturnStatement") {
      onReturn(valueOf(node.argument), out);
    } else if (node.type === "IfStatement") {
      const head = `if (${valueOf(node.test)}) {`;
      out.push(head, braced(node.consequent), node.alternate ? ["} else {", braced(node.alternate)] : [], "}");
    } else if (node.type === "ForStatement") {
      const inner = new Map(scope);
      this.#statement(node.init, inner, out, onReturn);
      const [test, update] = [node.test, node.update].map((part) => this.#expression(part, inner, null));
      out.push(`for (; ${test}; ${update}) {`, braced(node.body, inner), "}");
    } else {
      throw new Error(`"${DIRECTIVE}" cannot inline a ${node.type}: ${this.code.slice(node.start, node.end)}`);
    }
  }
}

export const flatten = {
  name: "flatten",
  renderChunk(code) {
    if (!code.includes(DIRECTIVE)) return null;
    const program = this.parse(code);
    const variables = program.body
      .filter(({ kind }) => kind === "let" || kind === "var")
      .flatMap(({ declarations }) => declarations.map(({ id }) => id.name));
    const chunk = { functions: functionsOf(program), numbers: numbersOf(program), variables };
    const flattened = program.body.filter((node) => node.type === "FunctionDeclaration" && isFlattened(node));
    if (flattened.length === 0) return null;

    const edits = new MagicString(code);
    edits.prependLeft(flattened[0].start, `const ${CELLS} = ${NEW_CELLS};\n`);
    for (const node of flattened) edits.overwrite(node.id.end, node.end, new Flattener(code, chunk).flatten(node));
    return { code: edits.toString(), map: edits.generateMap({ hires: "boundary" }) };
  },
};
