import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type EncodedFormat, encodedFormat } from "@binade/exact/internal";
import { GeneratorError } from "./error.js";
import type { FormatRow } from "./formats.js";
import { ROOT } from "./paths.js";

/** How a format computes: in doubles that are rounded again, in the engine's own doubles, or on integer limbs. */
export type Family = "narrow" | "double" | "wide";

/** A checked row, with all that follows from it. Its fields are the variables of every template. */
export interface Precision extends FormatRow, EncodedFormat {
  readonly family: Family;
  readonly bytes: number;
  readonly narrow: boolean;
  readonly double: boolean;
  readonly wide: boolean;
  /** A value is a `number`: the format is narrow or double. */
  readonly native: boolean;
  /** The format is the one that `Math.fround` and `Float32Array` have. */
  readonly single: boolean;
}

/** Whether a package that the generator did not make has this name. */
function isHandWritten(name: string): boolean {
  const manifests = ["packages", "internal"].map((folder) => join(ROOT, folder, name, "package.json"));
  return manifests.some((file) => existsSync(file) && !readFileSync(file, "utf8").includes("codegen/cli.ts"));
}

function familyOf({ exponentBits, precision }: FormatRow): Family | undefined {
  const bits = exponentBits + precision;
  // A double has 2p + 2 bits, so rounding twice is harmless, and the range to hold any product.
  if ([8, 16, 32].includes(bits) && precision <= 25 && exponentBits <= 8) return "narrow";
  if (exponentBits === 11 && precision === 53) return "double";
  // Every double is a normal number, and the sign and the exponent lie in the first word.
  if (bits >= 128 && bits <= 256 && bits % 64 === 0 && exponentBits >= 12 && exponentBits <= 19) return "wide";
  return undefined;
}

function check(row: FormatRow, rows: readonly FormatRow[]): Precision {
  const refuse = (cause: string): Error => new GeneratorError("codegen/formats.ts", `row "${row.name}": ${cause}`);

  if (typeof row.name !== "string" || !/^[a-z][a-z0-9]*$/.test(row.name)) {
    throw refuse("name must be lower-case letters and digits");
  }
  if (isHandWritten(row.name) || rows.filter(({ name }) => name === row.name).length > 1) {
    throw refuse("another package has this name");
  }
  if (typeof row.title !== "string" || row.title === "") throw refuse("title is missing");
  for (const field of ["exponentBits", "precision"] as const) {
    if (!Number.isInteger(row[field]) || row[field] < 3) {
      throw refuse(`${field} must be an integer of 3 or more, not ${row[field]}`);
    }
  }

  const twin = rows.find(
    ({ exponentBits, precision }) => exponentBits === row.exponentBits && precision === row.precision,
  );
  if (twin !== undefined && twin !== row) throw refuse(`${twin.name} has the same widths, and so the same versions`);

  const format = encodedFormat(row.exponentBits, row.precision);
  const family = familyOf(row);
  if (family === undefined) {
    throw refuse(
      `no backend serves exponentBits ${row.exponentBits} with precision ${row.precision} (${format.bits} bits). ` +
        "There is one for 8, 16 or 32 bits with up to 8 exponent bits and a precision of up to 25, one for binary64, " +
        "and one for 128, 192 or 256 bits with 12 to 19 exponent bits",
    );
  }
  if (format.maxExponent < row.precision) throw refuse("exponentBits is too few to reach 2 ** precision");

  return {
    ...row,
    ...format,
    family,
    bytes: format.bits / 8,
    narrow: family === "narrow",
    double: family === "double",
    wide: family === "wide",
    native: family !== "wide",
    single: row.exponentBits === 8 && row.precision === 24,
  };
}

/** The precisions of `rows`. It throws for the first row that cannot be generated. */
export function checkRows(rows: readonly FormatRow[]): Precision[] {
  return rows.map((row) => check(row, rows));
}
