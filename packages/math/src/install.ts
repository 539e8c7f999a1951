/**
 * Calls `install()` on load. Import it before the code that is to use the functions.
 *
 * @module
 */
import { install } from "./index.js";

install();
