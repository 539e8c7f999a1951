// Usage: one-copy.js ENTRY... Prints what differs between import and require, and how many FloatErrors there are.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const different = [];
const errorClasses = new Set();

for (const entry of process.argv.slice(2)) {
  const [required, imported] = [require(entry), await import(entry)];
  for (const name of Object.keys(imported)) {
    if (!Object.is(required[name], imported[name])) different.push(`${name} of ${entry}`);
  }
  if (imported.FloatError) errorClasses.add(imported.FloatError);
}

try {
  require("float").parse("1.5px");
} catch (error) {
  errorClasses.add(error.constructor);
}
console.log(JSON.stringify({ different, errorClasses: errorClasses.size }));
