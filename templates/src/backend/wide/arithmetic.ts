export { add, div, mul, mulAdd, sqrt, sub } from "./by-exact.js";
