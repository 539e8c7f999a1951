// Finds the functions of the precision that a Float belongs to.
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { Source } from "./reporter.js";
import { importsOf, variableAt } from "./syntax.js";
import { binadePackageOf, type Context, propertyType, type Services } from "./types.js";

/** What fixes call. A module that passes on only some of these is no source. */
const NEEDED = "eq ne lt le gt ge totalCmp add neg abs isZero isNaN isFinite isInteger toNumber toString ZERO".split(
  " ",
);

/** The specifier of the main entry, from that of the entry that `module` is: "float" from "float/strict". */
function withoutSubpath(specifier: string, module: ts.Symbol | undefined): string {
  const declaration = module?.valueDeclaration;
  if (declaration === undefined || binadePackageOf(declaration) === undefined) return specifier;
  const subpath = /\/dist(\/[\w-]+)\/index\.d\.c?ts$/.exec(declaration.getSourceFile().fileName)?.[1];
  return subpath !== undefined && specifier.endsWith(subpath) ? specifier.slice(0, -subpath.length) : specifier;
}

/** The type of the Floats that `api` works on, if it is a precision's main entry. */
function floatOfApi(checker: ts.TypeChecker, api: ts.Type): ts.Type | undefined {
  const members = checker.getApparentType(api);
  return NEEDED.every((name) => members.getProperty(name)) ? propertyType(checker, api, "ZERO") : undefined;
}

/** The main entry for an import of `literal`, as `file` would name it, and the type of its Floats. */
function mainEntryOf(
  program: ts.Program,
  literal: ts.StringLiteralLike,
  file: ts.SourceFile,
): { specifier: string; float: ts.Type } | undefined {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(literal);
  if (!module) return undefined;
  const isEntry = binadePackageOf(module.valueDeclaration) !== undefined;
  const isOwn = literal.getSourceFile() === file;
  if (!isOwn && (!isEntry || literal.text.startsWith("."))) return undefined;

  // Every entry exports the type `Float`, even where the program has not loaded the main one.
  const exported = isEntry ? checker.tryGetMemberInModuleExports("Float", module) : undefined;
  const float = exported
    ? checker.getDeclaredTypeOfSymbol(exported)
    : floatOfApi(checker, checker.getTypeOfSymbol(module));
  const specifier = withoutSubpath(literal.text, module);
  if (!float) return undefined;
  if (isOwn && specifier === literal.text) return { specifier, float };

  const options = program.getCompilerOptions();
  const mode = file.impliedNodeFormat;
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    file.fileName,
    options,
    ts.sys,
    undefined,
    undefined,
    mode,
  );
  return resolvedModule && { specifier, float };
}

function specifiersIn(file: ts.SourceFile): ts.StringLiteral[] {
  return file.statements
    .filter((statement) => ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
    .flatMap(({ moduleSpecifier }) =>
      moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? [moduleSpecifier] : [],
    );
}

/** Gives a function that finds the source for some Floats, or nothing if there is none or it cannot tell which. */
export function sourceFinder(
  context: Context,
  services: Services,
): (at: TSESTree.Node, floats: ts.Type[]) => Source | undefined {
  const { sourceCode } = context;
  const { program } = services;
  const checker = program.getTypeChecker();
  const file = services.esTreeNodeToTSNodeMap.get(sourceCode.ast);

  const entriesIn = (files: readonly ts.SourceFile[]): { specifier: string; float: ts.Type }[] =>
    files.flatMap(specifiersIn).flatMap((literal) => mainEntryOf(program, literal, file) ?? []);
  let ownEntries: ReturnType<typeof entriesIn> | undefined;
  let otherEntries: typeof ownEntries;

  /** The variables that `at` can see, and that have a value by then. */
  function variablesAt(at: TSESTree.Node): TSESLint.Scope.Variable[] {
    const variables = [];
    for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(at); scope; scope = scope.upper) {
      variables.push(...scope.variables.filter(({ defs }) => defs.length > 0));
    }
    return variables.filter((variable) => {
      const [{ type, node, name }] = variable.defs;
      const isSet =
        type === "Parameter" ? name.range[1] <= at.range[0] : type === "Variable" && node.range[1] <= at.range[0];
      return isSet && variableAt(sourceCode, at, variable.name) === variable;
    });
  }

  /** `f`, `this.f` and the like, with their types. */
  function objectsAt(at: TSESTree.Node): [text: string, type: ts.Type][] {
    const objects = variablesAt(at).map(({ name, defs }): [string, ts.Type] => [
      name,
      services.getTypeAtLocation(defs[0].name),
    ]);
    const method = ts.findAncestor(
      services.esTreeNodeToTSNodeMap.get(at),
      (node) => ts.isFunctionLike(node) && !ts.isArrowFunction(node),
    );
    const isMethod =
      method && (ts.isMethodDeclaration(method) || ts.isAccessor(method)) && ts.isClassLike(method.parent);
    if (isMethod && !(ts.getCombinedModifierFlags(method) & ts.ModifierFlags.Static)) {
      for (const member of checker.getTypeAtLocation(method.parent).getProperties()) {
        const declaration = member.valueDeclaration;
        const isOwn = declaration && ts.findAncestor(declaration, ts.isClassLike) === method.parent;
        if (isOwn && /^#?[a-z_$][\w$]*$/i.test(member.name))
          objects.push([`this.${member.name}`, checker.getTypeOfSymbol(member)]);
      }
    }
    return objects;
  }

  /** The imports and variables that the value or the type of `node` leads back to, the nearest first. */
  function origins(node: TSESTree.Node, seen = new Set<TSESLint.Scope.Variable>()): string[] {
    return sourceCode.getTokens(node).flatMap((token) => {
      const isName = token.type === "Identifier" && sourceCode.getTokenBefore(token)?.value !== ".";
      const variable = isName ? variableAt(sourceCode, node, token.value) : null;
      if (!variable?.defs.length || seen.has(variable)) return [];
      seen.add(variable);

      const [{ node: declaration, name, parent }] = variable.defs;
      if (parent?.type === AST_NODE_TYPES.ImportDeclaration) {
        return [withoutSubpath(parent.source.value, services.getSymbolAtLocation(parent.source))];
      }
      const annotation = "typeAnnotation" in name ? name.typeAnnotation : undefined;
      const value = declaration.type === AST_NODE_TYPES.VariableDeclarator ? declaration.init : undefined;
      // The head of `f.from(g.ONE)` decides, so each declaration leads to its first origin only.
      return [variable.name, ...[annotation, value].flatMap((each) => (each ? origins(each, seen).slice(0, 2) : []))];
    });
  }

  return (at, floats) => {
    const fits = (float: ts.Type | undefined): boolean =>
      float !== undefined && floats.every((each) => checker.isTypeAssignableTo(each, float));
    const fitting = (entries: ReturnType<typeof entriesIn>): string[] => [
      ...new Set(entries.filter(({ float }) => fits(float)).map(({ specifier }) => specifier)),
    ];

    // Two can fit: an alias has the very types of the package behind it, and so have any two picks of an `AnyFloatApi`.
    function pick(names: string[]): string | undefined {
      if (names.length < 2) return names[0];
      const traced = new Set(origins(at).filter((origin) => names.includes(origin)));
      return traced.size === 1 ? [...traced][0] : undefined;
    }

    let specifiers = fitting((ownEntries ??= entriesIn([file])));
    if (specifiers.length === 0) {
      const objects = objectsAt(at).filter(([, type]) => fits(floatOfApi(checker, type)));
      if (objects.length > 0) {
        const object = pick(objects.map(([text]) => text));
        return object === undefined ? undefined : { object };
      }
      // The Float came through another module of the program.
      if (importsOf(sourceCode).length === 0) return undefined;
      otherEntries ??= entriesIn(program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile));
      specifiers = fitting(otherEntries);
    }
    const specifier = pick(specifiers);
    return specifier === undefined ? undefined : { specifier, prefix: "float" };
  };
}
