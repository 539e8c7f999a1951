import * as general from "../native/functions.js";
import { apart } from "./apart.js";

export { mulAdd, recip } from "../native/arithmetic.js";
export { fromPolar, log10, tan, tanh } from "../native/functions.js";
export * from "../native/inverses.js";
export { pow } from "./power.js";
export * from "./quick.js";

export const exp = /* @__PURE__ */ apart(general.exp);
export const ln = /* @__PURE__ */ apart(general.ln);
export const sin = /* @__PURE__ */ apart(general.sin);
export const cos = /* @__PURE__ */ apart(general.cos);
export const sinh = /* @__PURE__ */ apart(general.sinh);
export const cosh = /* @__PURE__ */ apart(general.cosh);
