// What a class of a tagged family adds to its table, its reader and its writer.
import { literalType } from "../../model/types/unions.js";
import { when, type Lines } from "../../text/code.js";
import { literal, quote } from "../../text/quote.js";
import { readKey } from "../access.js";
import type { Code } from "../function-builder.js";
import type { TypeReader } from "../types/reader.js";
import type { WrittenKey } from "../types/write.js";
import type { Emitting } from "./context.js";

/** The parameters of `~read` that a subclass is handed. */
interface Handover {
  readonly emitting: Emitting;
  readonly reader: TypeReader;
  readonly data: Code;
  readonly key: Code;
  readonly readers: Code | undefined;
}

function restOf({ reader, key, readers }: Handover): string {
  return `${reader.reading}, ${key}, ${reader.depth}${readers ? `, ${readers}` : ""}`;
}

export function tagParts({ model, spec, scope }: Emitting): Lines {
  const { tag, fields, nativeKeys, options } = model;
  if (!tag || options.json === false) return [];
  const keys = [
    tag.key,
    ...nativeKeys.filter((key) => key === "message"),
    ...fields.filter((field) => field.readFromJson || field.writtenToJson).map(({ jsonName }) => jsonName),
  ];
  return [
    `tag: ${quote(tag.key)}`,
    !spec.abstract && [
      `tagValue: ${literal(tag.value)}`,
      !tag.field &&
        options.unknownKeys === "reject" &&
        `jsonKeys: new ${scope.global("Set")}([${keys.map(quote).join(", ")}])`,
    ],
  ];
}

/** The whole of the reader of an abstract class with a tag. */
export function readAbstract(handover: Handover): string | undefined {
  const { model, spec, runtime } = handover.emitting;
  if (!model.tag || !spec.abstract || model.options.json === false) return undefined;
  return `return ${runtime}.readAbstract(this, ${handover.data}, ${restOf(handover)});`;
}

/** Puts `open`, which runs `beforeStructure`, before the test that hands other tags to a subclass. */
export function withTagTest(handover: Handover, open: string): Lines {
  const { emitting, reader, data } = handover;
  const { model, scope, runtime } = emitting;
  if (!model.tag) return open;
  const [given, tag, other] = ["given", "tag", "other"].map(reader.builder.local);
  return [
    `const ${given} = ${data};`,
    open,
    `const ${tag} = ${readKey(scope, data, model.tag.key)};`,
    `const ${other} = ${tag} !== ${literal(model.tag.value)} && ${runtime}.readSubclass(this, ${given}, ${tag}, ${restOf(handover)});`,
    when(other, `return ${other};`),
  ];
}

/** The data as the search for unknown keys is to see it, which knows only of fields. */
export function withoutTagKey({ emitting: { model, runtime }, reader, data }: Handover): Code {
  return model.tag && !model.tag.field ? `${runtime}.withoutTag(this, ${data}, ${reader.reading})` : data;
}

/** The key for a `tagValue`. It is no field, so `omitDefaults` leaves it in. */
export function writtenTag({ model: { tag } }: Emitting): WrittenKey[] {
  if (tag?.value === undefined || tag.field) return [];
  const value = literal(tag.value);
  return [{ key: tag.key, value, type: literalType(tag.value), write: () => value }];
}
