import path from "node:path";
import { mayBeAnnotated } from "../../engine/index.js";

type EntryPoint = string | { readonly in: string; readonly out: string };

/** The part of esbuild's `BuildOptions` that is about the input. A plugin may change it in `setup`. */
export interface Inputs {
  stdin?: {
    readonly contents: string | Uint8Array;
    readonly resolveDir?: string;
    readonly sourcefile?: string;
    readonly loader?: string;
  };
  entryPoints?: readonly EntryPoint[] | Readonly<Record<string, string>>;
}

export const STDIN_ENTRY = "attrs-ts:stdin";

/**
 * esbuild shows `stdin` to no plugin. If it may hold a class, this makes it an entry point named `STDIN_ENTRY`, which
 * does pass through them, and returns its text with a file name that resolves imports in the same way.
 */
export function takeStdin(inputs: Inputs, root: string): { fileName: string; text: string } | undefined {
  const { stdin, entryPoints = [] } = inputs;
  if (!stdin) return undefined;
  const { contents, resolveDir = ".", sourcefile = "stdin", loader } = stdin;
  const { name, ext } = path.parse(sourcefile);
  const extension = loader === "default" ? ext : `.${loader}`;
  const fileName = path.resolve(root, resolveDir, name + extension);
  const text = Buffer.from(contents).toString();
  if (!mayBeAnnotated(fileName, text)) return undefined;
  delete inputs.stdin;
  inputs.entryPoints = Array.isArray(entryPoints)
    ? [{ in: STDIN_ENTRY, out: "stdin" }, ...(entryPoints as EntryPoint[])]
    : { stdin: STDIN_ENTRY, ...(entryPoints as Record<string, string>) };
  return { fileName, text };
}
