/** A fault in a format row or a template. The command line shows its message alone. */
export class GeneratorError extends Error {
  override readonly name = "GeneratorError";

  constructor(file: string, cause: string) {
    super(`${file}: ${cause}`);
  }
}
