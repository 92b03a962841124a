import { aliasOfField, type ClassFacts } from "../parse/facts.js";
import type { ClassSpec } from "../parse/spec.js";
import { keyOf, lines, typeLiteral } from "../text/code.js";
import { propertyName, quote, quoteSingly } from "../text/quote.js";
import type { Signature } from "./constructor.js";
import { sourceType } from "./part.js";
import { internalTag, storedType, type Signing } from "./types.js";

export const PHANTOM = "~attrs";

function tuple(inherited: string | false | undefined, items: readonly string[]): string {
  return `[${[...(inherited ? [`...${inherited}`] : []), ...items].join(", ")}]`;
}

function readsPart({ fields }: ClassSpec): string {
  const entries = fields
    .map(({ facts, reads }) => [facts.name, [...new Set([...reads.default, ...reads.converter])]] as const)
    .filter(([, members], index) => members.length > 0 || fields[index].facts.default === "dependent");
  return entries.length > 0 ? `reads: ${quoteSingly(JSON.stringify(Object.fromEntries(entries)))}` : "";
}

/** The rules that a subclass in this project can write out too. They stay out of the `.d.ts`, as a package may change them. */
function rulesPart({ fields }: ClassSpec): string {
  const entries = fields.flatMap(({ facts, rule }) => (rule ? [[facts.name, rule]] : []));
  return entries.length > 0 ? `rules: ${quoteSingly(JSON.stringify(entries))}` : "";
}

/** The property that tells the checker, and through it subclasses and this transformer, what the class is made of. */
export function phantom(
  { spec, runtime }: Signing,
  signature: Signature,
  text: "signed" | "pinned" | "expanded",
  facts: ClassFacts = spec.facts,
): string {
  const { initFields, positional, inheritsPositions } = signature;
  const own = typeLiteral(
    spec.fields.map((field) =>
      lines(internalTag(field), `${keyOf(field.nameSpan, propertyName(field.facts.name))}: ${storedType(spec, field)}`),
    ),
  );
  const inherited = signature.inherited("InheritedFields");
  const keys = positional.map((field) => quote(aliasOfField(field.facts)));
  const type = typeLiteral(
    `fields: ${inherited ? `${inherited} & ${own}` : own}`,
    `names: ${tuple(
      false,
      spec.fields.map((field) => quote(field.facts.name)),
    )}`,
    signature.parent && `parent: ${signature.parent}`,
    spec.parent?.part && `source: ${sourceType(spec.parent.part, runtime)}`,
    `init: ${signature.keys(initFields, "InheritedKeys", true)}`,
    spec.facts.ownConstructor && `own: ${signature.keys(initFields, "NativeKeys")}`,
    (inheritsPositions || positional.length > 0) && [
      `args: ${tuple(inheritsPositions && signature.inherited("InheritedArguments"), signature.positionalParameters())}`,
      `positional: ${tuple(inheritsPositions && signature.inherited("InheritedPositional"), keys)}`,
    ],
    `spec: ${quoteSingly(JSON.stringify(facts))}`,
    // Only the transformer reads this part, and it replaces a pinned region first.
    text !== "pinned" && readsPart(spec),
    text === "signed" && rulesPart(spec),
  );
  return `declare readonly ${quote(PHANTOM)}?: object | ${type};`;
}
