export { parseText } from "./parse.js";
export { shortestText } from "./shortest.js";
