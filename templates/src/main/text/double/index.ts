export { quickParse } from "../native/parse.js";
export { quickString } from "./shortest.js";
