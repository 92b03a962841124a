import { isGlobal } from "../check/builtins.js";
import { codecs } from "../check/codec-table.js";
import type { Codec } from "../types/codec.js";

/** A file is itself. Anything else goes to the program's own codec, or is given back for the reader to refuse. */
function fileCodec(own: Codec<unknown> | undefined): Codec<unknown> {
  return {
    ...own,
    decode: (data) => (own && !isGlobal(data, "Blob") ? own.decode(data) : data),
    encode: (value) => (own ? own.encode(value) : value),
  };
}

/** Runs `read` with codecs for `File` and `Blob`. They are there only meanwhile, as JSON cannot carry a file. */
export function withFiles<Result>(read: () => Result): Result {
  const table = codecs();
  const globals = globalThis as Partial<Record<"File" | "Blob", { prototype: object }>>;
  const prototypes = [globals.File, globals.Blob].flatMap((Class) => Class?.prototype ?? []);
  const before = prototypes.map((prototype) => table.get(prototype));
  prototypes.forEach((prototype, index) => table.set(prototype, fileCodec(before[index])));
  try {
    return read();
  } finally {
    before.forEach((own, index) => (own ? table.set(prototypes[index], own) : table.delete(prototypes[index])));
  }
}
