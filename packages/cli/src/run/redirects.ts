// Where a program's imports lead in one run. The command works that out, and the run reads it from its own address.
import { writeFileSync } from "node:fs";

export interface Redirects {
  /** The name under which the program imports a precision. */
  readonly alias: string;
  /** The file that each specifier stands for. */
  readonly files: Readonly<Record<string, string>>;
  /** A file to make once the program has imported the alias, in whichever thread or process. */
  readonly witness: string;
}

/** The file that `specifier` stands for, if it is one of ours. */
export function redirect({ alias, files, witness }: Redirects, specifier: string): string | undefined {
  const isAliased = (name: string): boolean => name === alias || name.startsWith(`${alias}/`);
  if (isAliased(specifier)) writeFileSync(witness, "");
  if (Object.hasOwn(files, specifier)) return files[specifier];
  if (!isAliased(specifier)) return undefined;
  throw new Error(`There is no entry "${specifier}". There are ${Object.keys(files).filter(isAliased).join(", ")}.`);
}
