// To the checker a field and each of its keys in the generated types are unrelated symbols. This relates them.
import type * as ts from "typescript";
import { aliasOfField } from "../../../engine/parse/facts.js";
import type { FieldSpec } from "../../../engine/parse/spec.js";
import { placeId, type Editor } from "../editor.js";
import type { SignedDocument } from "./document.js";
import { nodeAt } from "./spans.js";

/** A position in signed text. */
export interface Spot {
  readonly fileName: string;
  readonly position: number;
}

/** A place where signed text declares a field, or one of its keys. */
export interface FieldMention {
  readonly document: SignedDocument;
  readonly field: FieldSpec;
  readonly position: number;
  /** Whether it is a key that the `alias` option names. */
  readonly aliased: boolean;
}

function unquoted(text: string): string {
  return text.replace(/^(["'])(.*)\1$/, "$2");
}

/** The field's name, then its keys. */
export function mentionsOf(document: SignedDocument, field: FieldSpec): FieldMention[] {
  const { map, text } = document.signed;
  const keys = map.segments.filter(({ kind, source }) => kind === "key" && source.start === field.nameSpan.start);
  return [
    { document, field, position: map.toGenerated(field.nameSpan.start) as number, aliased: false },
    ...keys.map(({ generated: { start, end } }) => ({
      document,
      field,
      position: start,
      aliased: !!field.optionSpans.alias && unquoted(text.slice(start, end)) === aliasOfField(field.facts),
    })),
  ];
}

export function mentionAt(editor: Editor, { fileName, textSpan }: ts.DocumentSpan): FieldMention | undefined {
  const document = editor.document(fileName);
  if (!document) return undefined;
  const { kind, generated } = document.signed.map.segmentAt(textSpan.start);
  if (kind !== "key" && kind !== "source") return undefined;
  const start = document.signed.map.toSource(textSpan.start);
  const field = document.fields.find(({ nameSpan }) => nameSpan.start <= start && start < nameSpan.end);
  if (!field) return undefined;
  const mentions = mentionsOf(document, field);
  return kind === "source" ? mentions[0] : mentions.find(({ position }) => position === generated.start);
}

/**
 * Repeats a search from every field and key that it reaches, until it finds no more. `search` gives the places that
 * it found. With `separateAliases` a key that `alias` names has nothing to do with its field's name.
 */
export function searchFieldsAndKeys(
  editor: Editor,
  start: Spot,
  search: (spot: Spot) => readonly ts.DocumentSpan[],
  { separateAliases = false } = {},
): FieldMention[] {
  const reached: FieldMention[] = [];
  const found = new Set<string>();
  const idOf = ({ fileName, position }: Spot): string =>
    placeId({ fileName, textSpan: { start: position, length: 0 } });

  const queue = [start];
  for (const spot of queue) {
    if (found.has(idOf(spot))) continue;
    found.add(idOf(spot));
    for (const place of search(spot)) {
      found.add(placeId(place));
      const mention = mentionAt(editor, place);
      if (!mention) continue;
      reached.push(mention);
      for (const { position, aliased } of mentionsOf(mention.document, mention.field))
        if (!separateAliases || aliased === mention.aliased) queue.push({ fileName: place.fileName, position });
    }
  }
  return reached;
}

/** The field that a constructor key stands for, if `symbol` is such a key. */
export function fieldOfKey(editor: Editor, symbol: ts.Symbol | undefined): Spot | undefined {
  const name = editor.ts.getNameOfDeclaration(symbol?.declarations?.[0]);
  const mention = name && mentionAt(editor, placeOf(name));
  if (!mention) return undefined;
  const [{ position }] = mentionsOf(mention.document, mention.field);
  return position === mention.position ? undefined : { fileName: mention.document.signed.fileName, position };
}

export function placeOf(node: ts.Node): ts.DocumentSpan {
  return { fileName: node.getSourceFile().fileName, textSpan: { start: node.getStart(), length: node.getWidth() } };
}

/** The text between the quotes of the field's `alias` option, in the source. */
export function aliasOf(
  { ts }: Editor,
  { document, field }: Pick<FieldMention, "document" | "field">,
): ts.TextSpan | undefined {
  const name = field.optionSpans.alias;
  const option = name && nodeAt(document.original, name.start).parent;
  if (!option || !ts.isPropertyAssignment(option)) return undefined;
  const literal = nodeAt(option.initializer, option.initializer.getStart());
  return ts.isStringLiteralLike(literal)
    ? { start: literal.getStart() + 1, length: literal.getWidth() - 2 }
    : undefined;
}
