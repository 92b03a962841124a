import type * as ts from "typescript";
import { remapBundle } from "../../../project/source-map.js";
import type { Stages } from "./diagnostics.js";
import type { TypeScript } from "./internals.js";
import { takeShortcuts } from "./shortcuts.js";

/** A program's `emit`, which writes the expanded files, with source maps that point at the user's text. */
export function emitMethod(
  typescript: TypeScript,
  host: ts.CompilerHost,
  { source, output, relocator }: Stages,
): ts.Program["emit"] {
  return (target, writeFile = host.writeFile.bind(host), ...rest) => {
    const file = target && output.program.getSourceFile(target.fileName);
    if (target && !file) return { emitSkipped: false, diagnostics: [] };

    const write: ts.WriteFileCallback = (outputName, text, byteOrderMark, onError, emitted, data) => {
      const originals = emitted?.map((each) => source.getSourceFile(each.fileName) ?? each);
      const origins = (originals ?? [])
        .filter(({ fileName }) => !fileName.endsWith(".json"))
        .map((original) => {
          const expanded = output.texts.get(original.fileName);
          return expanded && { source: original.text, expanded };
        });
      const remapped = origins.some(Boolean) ? remapBundle(outputName, text, origins) : text;
      writeFile(outputName, remapped, byteOrderMark, onError, originals, data);
    };
    takeShortcuts(typescript, output);
    const result = output.program.emit(file, write, ...rest);
    return { ...result, diagnostics: relocator.all(output, result.diagnostics) };
  };
}
