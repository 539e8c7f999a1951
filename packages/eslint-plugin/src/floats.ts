// Which types are Floats, and what values they can hold.
import ts from "typescript";
import { alternatives, binadePackageOf } from "./types.js";

/** Every precision's `Float` has this property, and so has `AnyFloat`. */
const BRAND = "~binade.Float";

/** The generic types of binade whose first argument is a precision's `Float`. */
const OVER_A_FLOAT =
  /^(\w+Api|ComplexOf|FloatArrayOf|FloatArrayConstructor|FormulaOf|IntervalOf|StrictConstraint|BuiltInConstraint)$/;

/** How many levels of properties may lie between a declaration and its `FloatApi<F>`. */
const SEARCH_DEPTH = 3;

/** The brand that `./strict` gives a value. Its type is the regions of the number line in which the value may lie. */
function regionBrand(checker: ts.TypeChecker, type: ts.Type): ts.Symbol | undefined {
  return checker
    .getPropertiesOfType(checker.getApparentType(type))
    .find(({ name, declarations }) => name.startsWith("__@region@") && binadePackageOf(declarations?.[0]));
}

function typeArguments(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

/** Whether `type` is or holds a `FloatApi<parameter>` or the like. */
function holdsApiOf(checker: ts.TypeChecker, type: ts.Type, parameter: ts.Type, depth: number): boolean {
  const holds = (inner: ts.Type): boolean => depth > 0 && holdsApiOf(checker, inner, parameter, depth - 1);
  if (type.isUnionOrIntersection()) return type.types.some((part) => holdsApiOf(checker, part, parameter, depth));
  if (type.flags & ts.TypeFlags.TypeParameter)
    return holds(checker.getBaseConstraintOfType(type) ?? checker.getAnyType());

  const given = typeArguments(checker, type);
  if (binadePackageOf(type.getSymbol()?.declarations?.[0]) && OVER_A_FLOAT.test(type.symbol.name)) {
    return given[0] === parameter;
  }
  if ([...given, ...(type.aliasTypeArguments ?? [])].some(holds)) return true;
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type)) return false;

  const bases = (given.length > 0 ? (type as ts.TypeReference).target : type).getBaseTypes() ?? [];
  return type.getProperties().some((property) => {
    const member = checker.getTypeOfSymbol(property);
    // An interface that extends `FloatApi<F>` has its members, such as `ZERO: F`.
    const isInherited = bases.length > 0 && member === parameter && property.name === "NEG_ZERO";
    return isInherited || holds(member);
  });
}

const standsForFloat = new WeakMap<ts.Type, boolean>();

/** `F` has no constraint in `<F>(f: FloatApi<F>, x: F)`. It is a Float since its declaration also has an API of it. */
function isFloatParameter(checker: ts.TypeChecker, parameter: ts.TypeParameter): boolean {
  function search(): boolean {
    const declaration = parameter.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration);
    if (!declaration) return false;
    const bound = declaration.constraint && checker.getTypeAtLocation(declaration.constraint);
    if (bound && isFloat(checker, bound)) return true;

    const owner = declaration.parent;
    const constructors = ts.isClassLike(owner) ? owner.members.filter(ts.isConstructorDeclaration) : [];
    const holders: readonly ts.Node[] = ts.isFunctionLike(owner)
      ? owner.parameters
      : [owner, ...constructors.flatMap(({ parameters }) => parameters)];
    return holders.some((holder) => holdsApiOf(checker, checker.getTypeAtLocation(holder), parameter, SEARCH_DEPTH));
  }

  if (!standsForFloat.has(parameter)) {
    // This ends a circle of constraints.
    standsForFloat.set(parameter, false);
    standsForFloat.set(parameter, search());
  }
  return standsForFloat.get(parameter) === true;
}

/** Whether every value of `type` is a Float. */
export function isFloat(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isUnion()) return type.types.every((member) => isFloat(checker, member));
  if (checker.getApparentType(type).getProperty(BRAND) || regionBrand(checker, type)) return true;
  const parts: readonly ts.Type[] = type.isIntersection() ? type.types : [type];
  return parts.some((part) => part.flags & ts.TypeFlags.TypeParameter && isFloatParameter(checker, part));
}

/** Whether some values of `type` are Floats. */
export function mayBeFloat(checker: ts.TypeChecker, type: ts.Type): boolean {
  return alternatives(checker, type).some((member) => isFloat(checker, member));
}

/** Whether a Float of `type` may be a zero, or NaN. Only a constraint rules them out. */
export function mayLieIn(checker: ts.TypeChecker, type: ts.Type, region: "0" | "NaN"): boolean {
  return alternatives(checker, type).some((member) => {
    if (!isFloat(checker, member)) return false;
    const brand = regionBrand(checker, member);
    const regions = brand && alternatives(checker, checker.getTypeOfSymbol(brand));
    return !regions || regions.some((each) => !each.isStringLiteral() || each.value === region);
  });
}
