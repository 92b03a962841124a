import path from "node:path";
import ts from "typescript";

// The newest library adds methods to Map and Set, which ValueMap and ValueSet must fit.
test.each(["es2022", "esnext"])("the public types accept and refuse what they should, with lib %s", (lib) => {
  const program = ts.createProgram([path.join(__dirname, "types.check.ts")], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    lib: [`lib.${lib}.d.ts`],
    types: [],
    skipLibCheck: true,
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => __dirname, getNewLine: () => "\n" };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});
