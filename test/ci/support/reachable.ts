// Writes a module that exports, with no annotation, every value that a user can reach from one entry.
import ts from "typescript";

// Three call signatures stand for a function's overloads; one with fewer repeats them.
const STEPS = `
type Overloads<A extends any[], B extends any[], C extends any[], X, Y, Z> = { (...a: A): X; (...b: B): Y; (...c: C): Z };
declare function result<T>(f: T): T extends Overloads<any, any, any, infer X, infer Y, infer Z> ? X | Y | Z : never;
declare function parameters<T>(f: T): T extends Overloads<infer A, infer B, infer C, any, any, any> ? [A, B, C] : never;
declare function instance<T>(c: T): T extends { prototype: infer I } ? I : T extends new (...a: any) => infer I ? I : never;
declare function element<T>(items: T): T extends Iterable<infer E> ? E : never;
declare function field<T, K extends string>(of: T, key: K): T extends unknown ? T[K & keyof T] : never;
`;

/** The text of that module. `file` is where it will be, and must already import `specifier`. */
export function exportAllReachable(file: string, specifier: string) {
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }: ts.Symbol) =>
    !declarations.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

  const expressions: string[] = [];
  const seen = new Set<ts.Type>();

  function stepsFrom(expression: string, type: ts.Type): [string, ts.Type][] {
    const returned = (step: string, signatures: readonly ts.Signature[]) =>
      signatures.map((signature): [string, ts.Type] => [`${step}(${expression})`, signature.getReturnType()]);
    const fields = type
      .getProperties()
      .filter((symbol) => isOurs(symbol) && !/^(__@|#)/.test(symbol.name))
      .map((symbol): [string, ts.Type] => [`field(${expression}, "${symbol.name}")`, checker.getTypeOfSymbol(symbol)]);
    const elements = checker.isArrayType(type) ? checker.getTypeArguments(type as ts.TypeReference) : [];
    return [
      ...fields,
      ...elements.map((item): [string, ts.Type] => [`element(${expression})`, item]),
      ...returned("result", type.getCallSignatures()),
      ...returned("instance", type.getConstructSignatures()),
    ];
  }

  // Each signature makes new types of its type parameters, so the depth needs a bound.
  function visit(expression: string, type: ts.Type, depth: number) {
    if (seen.has(type) || depth > 6) return;
    seen.add(type);
    expressions.push(expression);
    if (type.getCallSignatures().length > 0) expressions.push(`parameters(${expression})`);
    for (const member of type.isUnion() ? type.types : [type]) {
      for (const step of stepsFrom(expression, member)) visit(...step, depth + 1);
    }
  }

  const [declaration] = program.getSourceFile(file)!.statements.filter(ts.isImportDeclaration);
  const entry = checker.getTypeOfSymbol(checker.getSymbolAtLocation(declaration.moduleSpecifier)!);
  for (const symbol of entry.getProperties()) visit(`entry.${symbol.name}`, checker.getTypeOfSymbol(symbol), 0);

  // Inside an object, the compiler cannot write `typeof entry.name` in place of the type.
  const lines = [...new Set(expressions)].map((value, index) => `export const v${index} = { value: ${value} };\n`);
  return `import * as entry from "${specifier}";\n${STEPS}\n${lines.join("")}`;
}
