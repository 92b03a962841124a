import type * as ts from "typescript";
import type { Declarer, Texts } from "../live-program.js";
import { errorOf } from "./transpiler.js";

/** The project's options, changed so that each file gets declarations and a map of its own. */
const DECLARING: ts.CompilerOptions = {
  declaration: true,
  declarationMap: true,
  noEmit: false,
  noEmitOnError: false,
  outFile: undefined,
  emitBOM: false,
};

/** Emits declarations from a copy of `program` that has other texts in some of its files. */
export function classicDeclarer(
  typescript: typeof ts,
  program: ts.Program,
  host: ts.CompilerHost,
  texts: Texts,
): Declarer {
  const copy = typescript.createProgram({
    rootNames: program.getRootFileNames(),
    options: { ...program.getCompilerOptions(), ...DECLARING },
    projectReferences: program.getProjectReferences(),
    host: {
      ...host,
      getSourceFile(name, version) {
        const text = texts.get(name)?.text;
        return text === undefined
          ? host.getSourceFile(name, version)
          : typescript.createSourceFile(name, text, version);
      },
    },
  });
  return (fileName) => {
    const outputs: [string, string][] = [];
    const collect = (name: string, text: string): void => void outputs.push([name, text]);
    const { diagnostics } = copy.emit(copy.getSourceFile(fileName), collect, undefined, true);
    return { outputs, errors: diagnostics.map((each) => errorOf(typescript, each)) };
  };
}
