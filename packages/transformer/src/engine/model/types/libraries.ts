// The types of other libraries that JSON carries through a codec, or as Temporal's text.
import type { Checker } from "../checker.js";
import type { LibraryType } from "./nodes.js";

const TEMPORAL_CLASSES = [
  "Duration",
  "Instant",
  "PlainDate",
  "PlainDateTime",
  "PlainMonthDay",
  "PlainTime",
  "PlainYearMonth",
  "ZonedDateTime",
];

/** Enough to tell a class from other values. A few have a hundred. */
const MEMBERS_TESTED = 20;

/** Each declaration of Temporal, as classes or as interfaces, gives the tag that its values have at run time. */
function isTemporal<Type>(checker: Checker<Type>, type: Type, name: string): boolean {
  if (!TEMPORAL_CLASSES.includes(name)) return false;
  const tag = checker.properties(type).find((each) => each.symbol && each.name === "toStringTag");
  const facts = tag && checker.describe(tag.type);
  return facts?.kind === "literal" && facts.value === `Temporal.${name}`;
}

/** An interface with no method is plain data, and needs no codec. */
export function libraryTypeOf<Type>(
  checker: Checker<Type>,
  type: Type,
  isClass: boolean,
): (LibraryType & { readonly name: string }) | undefined {
  const origin = checker.originOf(type);
  if (!origin || !(isClass || origin.hasMethods)) return undefined;
  const { name, id, members } = origin;
  const kind = isTemporal(checker, type, name) ? "temporal" : isClass ? "class" : "interface";
  return { kind, name, id, members: members.slice(0, MEMBERS_TESTED) };
}
