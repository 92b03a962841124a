import type * as ts from "typescript";
import { SignedDocument } from "../../../editor/document.js";
import type { SignedFile, Syntax } from "../../../engine/index.js";

/** A document that is also the snapshot which the program reads, so that it cannot be out of step with the program. */
export class SignedSnapshot extends SignedDocument implements ts.IScriptSnapshot {
  constructor(
    signed: SignedFile,
    syntax: Syntax,
    readonly original: ts.SourceFile,
  ) {
    super(signed, syntax, original);
  }

  getText(start: number, end: number): string {
    return this.signed.text.slice(start, end);
  }

  getLength(): number {
    return this.signed.text.length;
  }

  /** Parsing by increments would take apart a tree that another project, with other defaults, may still hold. */
  getChangeRange(): undefined {
    return undefined;
  }
}

export function documentOf(file: object | undefined): SignedSnapshot | undefined {
  const snapshot = (file as { scriptSnapshot?: unknown } | undefined)?.scriptSnapshot;
  return snapshot instanceof SignedSnapshot ? snapshot : undefined;
}
