// The packages that exist, as their manifests describe them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FORMATS } from "../codegen/formats.js";
import { ROOT } from "../codegen/paths.js";

export interface Package {
  /** The package is `@binade/<name>`, in `packages/<name>`. */
  readonly name: string;
  /** A precision is generated, and a library is a hand-written number package. A tool may depend on anything. */
  readonly kind: "precision" | "library" | "tool";
  /** The keys of `exports` that lead to code, such as "." and "./strict". */
  readonly subpaths: readonly string[];
  /** The names of the packages here that it depends on. */
  readonly dependencies: readonly string[];
  /** The names of the private packages, in `internal/`, that are bundled into it. */
  readonly bundled: readonly string[];
}

const SCOPE = "@binade/";
const manifestOf = (name: string): string => join(ROOT, "packages", name, "package.json");

function readPackage(name: string): Package {
  const manifest = JSON.parse(readFileSync(manifestOf(name), "utf8"));
  const { exports = {}, bin, dependencies, peerDependencies, devDependencies = {} } = manifest;
  const needed = Object.keys({ ...dependencies, ...peerDependencies });
  const ours = needed.filter((each) => each.startsWith(SCOPE));
  const isTool = bin !== undefined || ours.length < needed.length;
  const isPrecision = FORMATS.some((format) => format.name === name);
  return {
    name,
    kind: isPrecision ? "precision" : isTool ? "tool" : "library",
    subpaths: Object.keys(exports).filter((key) => key.startsWith(".") && key !== "./package.json"),
    dependencies: ours.map((each) => each.slice(SCOPE.length)),
    bundled: readdirSync(join(ROOT, "internal")).filter((each) => SCOPE + each in devDependencies),
  };
}

export const PACKAGES: readonly Package[] = readdirSync(join(ROOT, "packages"))
  .filter((name) => existsSync(manifestOf(name)))
  .sort()
  .map(readPackage);

export const NUMBER_PACKAGES = PACKAGES.filter(({ kind }) => kind !== "tool");

/** The precisions that a package depends on. */
export function precisionsOf({ dependencies }: Package): string[] {
  return dependencies.filter((name) => FORMATS.some((format) => format.name === name));
}

/** What users may import of a package, without its scope: "f32", "f32/strict" and so on. */
export function publicEntries({ name, subpaths }: Package): string[] {
  return subpaths
    .filter((subpath) => !subpath.startsWith("./internal"))
    .map((subpath) => name + subpath.slice(".".length));
}
