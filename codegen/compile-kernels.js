// Reads `{ flags, kernels: [{ entry, sources, output }] }` as JSON, and compiles each kernel into its output file.
// It is plain JavaScript in a process of its own, since tsx takes far longer to load the compiler than Node does.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { main } from "assemblyscript/asc";

const { flags, kernels } = JSON.parse(readFileSync(0, "utf8"));

for (const { entry, sources, output } of kernels) {
  const { error, stderr } = await main([entry, ...flags, "--outFile", "kernel.wasm"], {
    readFile: (path) => sources[posix.normalize(path.replaceAll("\\", "/"))] ?? null,
    listFiles: () => [],
    writeFile(_path, binary) {
      // Another precision may be compiling the same kernel just now.
      writeFileSync(`${output}.${process.pid}`, binary);
      renameSync(`${output}.${process.pid}`, output);
    },
  });
  if (error) console.error(`${error.message}\n${stderr}`);
}
