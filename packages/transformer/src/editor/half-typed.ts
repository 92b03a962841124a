// Signatures repeat parts of a class. A part with a syntax error would derail the parser there too, and then the
// whole class would lose its constructor, in every file that uses it, until the error is mended.
import type * as ts from "typescript";
import type { SignedFile, Span, Syntax } from "../engine/index.js";
import type { ClassSpec, FieldSpec } from "../engine/parse/spec.js";
import { isClass } from "../engine/parse/syntax.js";
import { signClass } from "../engine/sign/sign.js";
import { appendToBody } from "../engine/text/layout.js";
import { rewrite } from "../engine/text/rewrite.js";
import { nodeAt } from "./spans.js";

/** A source, parsed. */
export interface ParsedSource {
  readonly tree: ts.SourceFile;
  /** Where each of its syntax errors starts. */
  readonly errors: readonly number[];
}

/** The parser reports what is missing from a span at the token that follows it. */
function hasSyntaxError({ tree, errors }: ParsedSource, { start, end }: Span): boolean {
  return errors.some((error) => start <= error && (error <= end || tree.text.slice(end, error).trim() === ""));
}

function hasBrokenType(file: ParsedSource, { nameSpan, nameEnd, headEnd, annotation }: FieldSpec): boolean {
  const written = headEnd > nameEnd ? [{ start: nameSpan.start, end: headEnd }] : [];
  const copied = annotation.type.filter((part) => typeof part === "object" && "start" in part);
  return [...written, ...copied].some((span) => hasSyntaxError(file, span));
}

function withoutBrokenParts(file: ParsedSource, field: FieldSpec): FieldSpec {
  const { converter } = field.hooks;
  const brokenConverter = converter && hasSyntaxError(file, converter.span);
  const mended = brokenConverter ? { ...field, converterInput: { from: "annotation", type: ["any"] } as const } : field;
  if (!hasBrokenType(file, field)) return mended;
  // Nothing is inserted after the unfinished type, so completion there works as in any class.
  return { ...mended, annotation: { type: ["any"], text: "any" }, initializerEnd: field.headEnd };
}

/** Whether the class has a whole heading, and a closing brace to put the signatures before. */
function canBeSigned(syntax: Syntax, file: ParsedSource, spec: ClassSpec): boolean {
  const node = nodeAt(file.tree, spec.close);
  if (file.tree.text[spec.close] !== "}" || !isClass(syntax, node)) return false;
  return !hasSyntaxError(file, { start: spec.nameSpan.start, end: node.members.pos - 1 });
}

/** Signs a file again without the parts that do not parse. */
export function signAroundSyntaxErrors(syntax: Syntax, file: ParsedSource, signed: SignedFile): SignedFile {
  const { source, module } = signed;
  const broken = module.classes.filter(({ span }) => hasSyntaxError(file, span));
  if (broken.length === 0) return signed;

  const unsigned = broken.filter((spec) => !canBeSigned(syntax, file, spec));
  const classes = module.classes
    .filter((spec) => !unsigned.includes(spec))
    .map((spec) => ({ ...spec, fields: spec.fields.map((field) => withoutBrokenParts(file, field)) }));
  const brokenFields = broken.flatMap(({ fields }) => fields.filter((field) => hasBrokenType(file, field)));
  const muted = [...module.muted, ...[...unsigned, ...brokenFields].map(({ span }) => span)];
  // The semicolon ends a list of arguments that the last member has left open.
  const edits = classes.flatMap((spec) => [
    appendToBody(source, spec.close, ";", spec.nameSpan),
    ...signClass(source, module, spec),
  ]);
  return { ...signed, ...rewrite(source, edits), module: { ...module, classes, muted } };
}
