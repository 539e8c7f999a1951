// The functions that need no table.
import { WASM } from "../../wasm/math-algebraic.js";
import * as fallback from "../fallback.js";
import { binary, moduleOf, unary } from "./kernel.js";

const MODULE = /* @__PURE__ */ moduleOf(WASM);

// Each of these is the public function of the same name.
export const cbrt = /* @__PURE__ */ unary(MODULE, "cbrt", fallback.cbrt);
export const hypot = /* @__PURE__ */ binary(MODULE, "hypot", fallback.hypot);
export const toDegrees = /* @__PURE__ */ unary(MODULE, "toDegrees", fallback.toDegrees);
export const toRadians = /* @__PURE__ */ unary(MODULE, "toRadians", fallback.toRadians);
