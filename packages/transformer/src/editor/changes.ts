// Turns the changes that the service makes to signed text into changes to the source.
import type * as ts from "typescript";
import type { SignedDocument } from "./document.js";

/** `repeat` is a change to a copy, which is made to the original too. `generated` has no meaning in the source. */
type Outcome = ts.TextChange | "repeat" | "generated";

/** The change, if it is to the user's text alone. An insertion beside generated members was laid out to fit them. */
export function exactChange(document: SignedDocument, { span, newText }: ts.TextChange): ts.TextChange | undefined {
  const source = document.exactSpan(span);
  return source && !isAmongMembers(document, span) ? { span: source, newText } : undefined;
}

function isAmongMembers(document: SignedDocument, { start, length }: ts.TextSpan): boolean {
  const { map, module } = document.signed;
  return (
    length === 0 &&
    [start - 1, start].some((position) => {
      const { kind, source } = map.segmentAt(position);
      return kind === "generated" && module.classes.some(({ nameSpan }) => nameSpan.start === source.start);
    })
  );
}

/** A member that is added after a generated one goes at the end of the class's body. */
function addedMember(document: SignedDocument, { span, newText }: ts.TextChange): Outcome {
  const lineBreak = /\r?\n/.exec(newText)?.[0];
  if (!lineBreak) return "generated";
  const start = document.insertionPoint(span.start);
  const startsLine = document.signed.source[start - 1] === "\n";
  const member = newText.replace(/^(\r?\n)+/, "").trimEnd();
  return { span: { start, length: 0 }, newText: (startsLine ? "" : lineBreak) + member + lineBreak };
}

export function changeToSource(document: SignedDocument, change: ts.TextChange): Outcome {
  const { span, newText } = change;
  const exact = exactChange(document, change);
  if (exact) return exact;
  if (isAmongMembers(document, span)) return addedMember(document, change);
  const covered = document.coveredSpan(span);
  // What replaces a stretch with generated text in it may have been made from that text.
  if (covered) return newText === "" ? { span: covered, newText } : "generated";
  return document.isWritten(span) ? "repeat" : "generated";
}
