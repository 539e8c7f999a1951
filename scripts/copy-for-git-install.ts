// In a git install the precisions are entries of the root package, so a library that imports one would not find it.
// This copies each such library, once it is built, into reexports/, with those imports pointed at the root's entries.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFiles, ROOT } from "../codegen/paths.js";
import { PACKAGES, precisionsOf } from "./packages.js";

for (const library of PACKAGES.filter((each) => each.kind === "library" && precisionsOf(each).length > 0)) {
  const imports = new RegExp(
    `(?<=(?:from |import ?\\(?|require\\()")@(?=binade/(?:${precisionsOf(library).join("|")})["/])`,
    "g",
  );
  const source = join(ROOT, "packages", library.name);
  const copy = join(ROOT, "reexports", library.name);
  rmSync(copy, { recursive: true, force: true });

  for (const folder of ["dist", "src"]) {
    for (const file of listFiles(join(source, folder))) {
      const target = join(copy, folder, file);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, readFileSync(join(source, folder, file), "utf8").replace(imports, ""));
    }
  }
}
