// TypeScript 7's compiler, which is ten times as quick as 6's. The linter, TypeDoc and the tests need 6's API.
await import(new URL("bin/tsc", import.meta.resolve("typescript-native/package.json")));
