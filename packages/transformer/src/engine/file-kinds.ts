// Apart from the rest of the engine, which a project with no annotated class need not load.

export const RUNTIME_SPECIFIERS = ["@attrs-ts/runtime", "attrs-ts"];

export function isDeclarationFile(fileName: string): boolean {
  return /\.d\.([^./\\]+\.)?[cm]?ts$/.test(fileName);
}

/** Whether a file is TypeScript that compiles to JavaScript. */
export function isSourceFile(fileName: string): boolean {
  return /\.[cm]?tsx?$/.test(fileName) && !isDeclarationFile(fileName);
}

/**
 * What the text of every annotated file holds: the runtime's name, or a marker that may come through a re-export. The
 * rest are the parts of NestJS that may deserve a warning.
 */
export const ANNOTATION_SIGN =
  /["'](@attrs-ts\/runtime|attrs-ts)["']|@([\w$]+\.)?(define|frozen)\b|\bshape<|\bregisterCodec[<(]|\b(Partial|Pick|Omit|Intersection)Type\(|\b(ValidationPipe|ClassSerializerInterceptor)\b|@(Body|Query|Param)\(/;

/** A quick test that spares most files from being parsed. */
export function mayBeAnnotated(fileName: string, text: string): boolean {
  return isSourceFile(fileName) && ANNOTATION_SIGN.test(text);
}

/** For a host that has the whole program anyway. Any subclass may have an annotated parent, and deserve a warning. */
export function mayHaveDiagnostics(fileName: string, text: string): boolean {
  return mayBeAnnotated(fileName, text) || (isSourceFile(fileName) && /\bclass\s[^{;]*\bextends\s/.test(text));
}
