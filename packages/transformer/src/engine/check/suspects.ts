// Judges the places that `parse/suspects.ts` has found.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Checker } from "../model/checker.js";
import { flattenFields } from "../model/classes/flatten.js";
import { lineageOf } from "../model/classes/phantom.js";
import { asMarker } from "../parse/markers.js";
import type { PlainSubclass, SuspectKind, Suspects } from "../parse/suspects.js";
import type { Span } from "../text/span-map.js";
import { NEST_JUDGES, type Judge } from "./nest-suspects.js";

/** The classes that a value of some type may be an instance of. */
function classesIn<Type>(checker: Checker<Type>, type: Type): { name: string; declared: Type }[] {
  const facts = checker.describe(type);
  if (facts.kind === "class") return [facts];
  return facts.kind === "union" || facts.kind === "intersection"
    ? facts.members.flatMap((each) => classesIn(checker, each))
    : [];
}

const JUDGES: Record<SuspectKind, Judge> = {
  ...NEST_JUDGES,
  marker(checker, type, { text: name, span }) {
    const marker = asMarker(checker.markerOf(type));
    return marker ? [diagnostic("unseen-marker", span, { name, marker })] : [];
  },
  generic: (_checker, _type, { text: type, span }) => [diagnostic("unseen-type-arguments", span, { type })],
  changes(checker, type, { span }) {
    for (const { name, declared } of classesIn(checker, type)) {
      const fields = flattenFields(lineageOf(checker, declared).line);
      // `evolve` takes only the fields that a partial was given.
      if (fields.some(({ facts }) => facts.partial)) continue;
      const optional = fields.find(({ facts }) => facts.optional && !facts.default);
      if (optional) return [diagnostic("instance-as-changes", span, { class: name, field: optional.facts.name })];
    }
    return [];
  },
};

function judgeSubclass<Type>(checker: Checker<Type>, parent: Type, { initialised }: PlainSubclass): Diagnostic[] {
  const fields = classesIn(checker, parent).flatMap(({ declared }) => flattenFields(lineageOf(checker, declared).line));
  return initialised
    .filter(({ name }) => fields.some(({ facts }) => facts.name === name && facts.init !== false))
    .map(({ name, span }) => diagnostic("overwritten-field", span, { field: name }));
}

/** `typeAt` gives the type of a stretch of the source. */
export function checkSuspects<Type>(
  suspects: Suspects,
  checker: Checker<Type>,
  typeAt: (span: Span) => Type,
): Diagnostic[] {
  return [
    ...suspects.nodes.flatMap((each) => JUDGES[each.kind](checker, typeAt(each.span), each)),
    ...suspects.subclasses.flatMap((subclass) => judgeSubclass(checker, typeAt(subclass.parent), subclass)),
  ];
}
