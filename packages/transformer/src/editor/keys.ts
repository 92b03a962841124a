// To the checker a field and each of its keys in the generated types are unrelated symbols. This relates them.
import { aliasOfField } from "../engine/parse/facts.js";
import type { FieldSpec } from "../engine/parse/spec.js";
import type { SignedDocument } from "./document.js";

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

/** `position` is in the signed text. */
export function mentionAt(document: SignedDocument | undefined, position: number): FieldMention | undefined {
  if (!document) return undefined;
  const { kind, generated } = document.signed.map.segmentAt(position);
  if (kind !== "key" && kind !== "source") return undefined;
  const start = document.signed.map.toSource(position);
  const field = document.fields.find(({ nameSpan }) => nameSpan.start <= start && start < nameSpan.end);
  if (!field) return undefined;
  const mentions = mentionsOf(document, field);
  return kind === "source" ? mentions[0] : mentions.find((each) => each.position === generated.start);
}

function idOf({ document, position }: FieldMention): string {
  return `${position}:${document.signed.fileName}`;
}

/**
 * Extends a search for references to every field and key that it reaches. The caller reports each place that it finds,
 * and searches again from each place that `remaining` gives.
 */
export class KeySearch {
  readonly mentions: FieldMention[] = [];
  private readonly covered = new Set<string>();
  private readonly queue: FieldMention[] = [];

  /** With `separateAliases`, a key that `alias` names has nothing to do with its field's name. */
  constructor(private readonly options: { readonly separateAliases?: boolean } = {}) {}

  found(document: SignedDocument | undefined, position: number): void {
    const mention = mentionAt(document, position);
    if (!mention) return;
    this.covered.add(idOf(mention));
    this.mentions.push(mention);
    for (const other of mentionsOf(mention.document, mention.field))
      if (!this.options.separateAliases || other.aliased === mention.aliased) this.queue.push(other);
  }

  *remaining(): Iterable<FieldMention> {
    for (const mention of this.queue) {
      if (this.covered.has(idOf(mention))) continue;
      this.covered.add(idOf(mention));
      yield mention;
    }
  }
}
