// What a doc comment adds to a JSON Schema.
import { formOf } from "../../model/json/forms.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { membersOf } from "../../model/types/queries.js";
import { parseDocComment } from "../../parse/doc-comment.js";

export type Keywords = { readonly [keyword: string]: unknown };

/** An example is JSON. For a type that JSON holds as a string, it may also be bare or in single quotes. */
function exampleOf(text: string, type: TypeNode | undefined): unknown[] {
  const isText = (type ? membersOf(type) : []).map((member) => ["string", "text"].includes(formOf(member)));
  try {
    const value: unknown = JSON.parse(text);
    // The postcode in `@example 10115` is no number.
    return [typeof value === "number" && isText.length > 0 && !isText.includes(false) ? text : value];
  } catch {
    return isText.includes(true) ? [text.replace(/^(['`])([^]*)\1$/, "$2")] : [];
  }
}

/** `type` is that of the field or the property, if the comment is on one. */
export function notesOf(comment: string | undefined, type?: TypeNode): Keywords | undefined {
  if (!comment) return undefined;
  const { description, examples, deprecated } = parseDocComment(comment);
  const values = examples.flatMap((text) => exampleOf(text, type));
  const notes = {
    ...(description && { description }),
    ...(values.length > 0 && { examples: values }),
    ...(deprecated && { deprecated }),
  };
  return Object.keys(notes).length > 0 ? notes : undefined;
}
