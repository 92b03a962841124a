// Apart from the rest of the engine, which a project with no annotated class need not load.

export function isDeclarationFile(fileName: string): boolean {
  return /\.d\.([^./\\]+\.)?[cm]?ts$/.test(fileName);
}

/** Whether a file is TypeScript that compiles to JavaScript. */
export function isSourceFile(fileName: string): boolean {
  return /\.[cm]?tsx?$/.test(fileName) && !isDeclarationFile(fileName);
}

/** A quick test that spares most files from being parsed. */
export function mayBeAnnotated(fileName: string, text: string): boolean {
  return isSourceFile(fileName) && /["'](@attrs-ts\/runtime|attrs-ts)["']/.test(text);
}
