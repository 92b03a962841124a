import type * as ast from "typescript-7/ast";
import type * as sync from "typescript-7/sync";
import type { Vocabulary } from "../shared/compiler.js";

/** The JavaScript side of the project's TypeScript 7. */
export interface Library {
  readonly version: string;
  readonly sync: typeof sync;
  /** Its syntax tree has the shape of TypeScript 6's wherever the engine looks, so it goes by the same types. */
  readonly ts: Vocabulary;
}

export function loadLibrary(require: NodeJS.Require): Library {
  const [api, syntax] = [require("typescript/sync") as typeof sync, require("typescript/ast") as typeof ast];
  const ts = { ...api, ...syntax } satisfies Record<keyof Vocabulary, unknown>;
  const { version } = require("typescript/package.json") as { version: string };
  return { version, sync: api, ts: ts as unknown as Vocabulary };
}
