// The compiler's view of the file that is being linted.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ParserServicesWithTypeInformation, TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";

export type Context<Message extends string = string> = Readonly<TSESLint.RuleContext<Message, readonly unknown[]>>;
export type Services = ParserServicesWithTypeInformation;

export function findServices({ sourceCode }: Context): Services | undefined {
  return sourceCode.parserServices?.program ? (sourceCode.parserServices as Services) : undefined;
}

export function requireServices(context: Context): Services {
  const services = findServices(context);
  if (services) return services;
  throw new Error(
    `${context.id} knows a Float by its type, but has no type information for ${context.filename}. Parse that file ` +
      'with typescript-eslint and "parserOptions: { projectService: true }", or leave it out of the rule\'s "files".',
  );
}

/** The types that a value of `type` may have: the members of a union, and those of a type parameter's constraint. */
export function alternatives(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isUnion()) return type.types.flatMap((member) => alternatives(checker, member));
  const constraint = type.flags & ts.TypeFlags.Instantiable ? checker.getBaseConstraintOfType(type) : undefined;
  return constraint?.isUnion() ? constraint.types : [type];
}

/** Whether `type` is of a kind in `flags`, or is a branded or constrained form of one. */
export function isKind(checker: ts.TypeChecker, type: ts.Type, flags: ts.TypeFlags): boolean {
  const base = checker.getBaseConstraintOfType(type) ?? type;
  return (base.isIntersection() ? base.types : [base]).some((part) => (part.flags & flags) !== 0);
}

export function propertyType(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Type | undefined {
  const property = checker.getApparentType(type).getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

const packageNames = new Map<string, string>();

function packageOfFolder(folder: string): string {
  let name = packageNames.get(folder);
  if (name !== undefined) return name;

  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) name = ts.parseConfigFileTextToJson(manifest, readFileSync(manifest, "utf8")).config?.name;
  name ??= dirname(folder) === folder ? "" : packageOfFolder(dirname(folder));
  packageNames.set(folder, name);
  return name;
}

/** The binade package that declares `node`, if one does. Its path does not tell, since users install under an alias. */
export function binadePackageOf(node: ts.Node | undefined): string | undefined {
  const file = node?.getSourceFile();
  const name = file?.isDeclarationFile ? packageOfFolder(dirname(file.fileName)) : "";
  return /^(@binade\/|binade$)/.test(name) ? name : undefined;
}
