// Each standalone bundle has a copy of FloatError. Copies of one version agree to use whichever was loaded first.
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const oneErrorClass = {
  name: "one-error-class",
  transform: {
    filter: { code: "export class FloatError " },
    handler(code, id) {
      const { version } = JSON.parse(readFileSync(join(id, "../../package.json"), "utf8"));
      // Reflect.defineProperty does not throw where the property exists, or where the global object is frozen.
      const agreement = `
        const FIRST_COPY = Symbol.for("binade.FloatError@${version}");
        Reflect.defineProperty(globalThis, FIRST_COPY, { value: FloatError });
        FloatError = globalThis[FIRST_COPY] ?? FloatError;`;
      return code + agreement;
    },
  },
};
