// What changes for a class when AttrsPipe reads it in the place of ValidationPipe, and AttrsSerializer writes it.
import { type ClassDeclaration, Node } from "ts-morph";
import { differ } from "../allowances.js";
import { withImplicitType } from "../decorated/contract.js";
import { allProperties, isRewritten, propertiesWithin, transformsOutput } from "../decorated/model.js";
import type { Property } from "../decorated/property.js";
import { type Edit, editSpan, type Planning, refuse, type Remark } from "../plan.js";
import { type AnyClass, mayHold, membersOf } from "../syntax.js";

/** How the pipes that read a class treat its properties. */
export interface Reading {
  readonly isRequest: boolean;
  readonly whitelist: boolean;
  readonly implicit: boolean;
}

export function readingOf({ nest }: Planning, target: AnyClass): Reading {
  const [first, ...others] = nest.reading(target).map(({ pipe }) => pipe);
  if (!first) return { isRequest: false, whitelist: false, implicit: false };
  const other = others.find(({ whitelist, implicit }) => whitelist !== first.whitelist || implicit !== first.implicit);
  if (other) refuse(other.node, "two pipes with different options read it");
  return { isRequest: true, whitelist: first.whitelist, implicit: first.implicit };
}

export function asRead({ implicit }: Reading, property: Property): Property {
  return implicit ? withImplicitType(property) : property;
}

/** Without `transform` a handler got the request's own data, or under `whitelist` the instance written back. */
function neededTransform(whitelist: boolean, property: Property): boolean {
  if (isRewritten(property)) return true;
  if (whitelist) return transformsOutput(property);
  return property.declaration.hasInitializer() || !!property.conversion || property.transforms.length > 0;
}

/** A route's parameter is one string that is never empty, so a form reads it the same if it is not converted. */
function takesText({ declaration, conversion }: Property): boolean {
  const members = membersOf(declaration.getType().getNonNullableType());
  const isText = members.every((member) => member.isString() || typeof member.getLiteralValue() === "string");
  return isText || (conversion === "Number" && members.every((member) => member.isNumber()));
}

/** The changes for the handlers whose parameter is of this very class. */
export function requestChanges(planning: Planning, target: ClassDeclaration): Remark[] {
  const reading = readingOf(planning, target);
  const requests = planning.nest.reading(target).filter((request) => request.target === target);
  const properties = propertiesWithin(target).map((property) => asRead(reading, property));
  const changes = requests.flatMap(({ parameter, source, pipe }) => {
    if (pipe.forbidsUnknownValues && !allProperties(target).some(({ listed }) => listed))
      refuse(pipe.node, "forbidUnknownValues refuses every request for a class with no rule");
    const changed = !pipe.transform && properties.find((property) => neededTransform(pipe.whitelist, property));
    const again =
      pipe.repeated && properties.find((property) => isRewritten(property) || property.transforms.length > 0);
    if (again && isRewritten(again))
      refuse(again.declaration, "a second ValidationPipe applies this @Exclude or @Expose again");
    return [
      again &&
        differ(
          planning,
          "transform",
          again.declaration,
          `two pipes each ran the @Transform of '${again.declaration.getName()}', and a converter runs once`,
        ),
      !pipe.whitelist &&
        differ(
          planning,
          "unknown-keys",
          target,
          "its pipe has no whitelist, and an annotated class drops the keys that it does not declare",
        ),
      changed &&
        differ(
          planning,
          "transform",
          changed.declaration,
          `its pipe has no transform, and an annotated class gives '${changed.declaration.getName()}' its default or converted value`,
        ),
      (source === "Query" || (source === "Param" && !properties.every(takesText))) &&
        differ(
          planning,
          "queries",
          parameter,
          `AttrsPipe reads @${source}() as a form: it converts strings, and an empty one is absent`,
        ),
    ].filter((change) => !!change);
  });
  return changes.filter((change, index) => changes.findIndex(({ text }) => text === change.text) === index);
}

/** Turns each type-only import that hid the class from its pipe into an ordinary one. */
export function revealImports(planning: Planning, target: ClassDeclaration): { edits: Edit[]; notes: Remark[] } {
  const hidden = [
    ...new Set(planning.nest.requests.flatMap((request) => (request.target === target && request.typeImport) || [])),
  ];
  const change =
    "this type-only import hides the class from the pipe, and with an ordinary import the pipe reads the request by it";
  const notes = hidden.map((specifier) => differ(planning, "imports", specifier, change));
  const edits = hidden.map((specifier) => {
    const declaration = specifier.getImportDeclaration();
    if (!specifier.isTypeOnly() && declaration.getNamedImports().length > 1)
      refuse(specifier, "this type-only import hides the class from the pipe. Give it an ordinary import");
    const marked = specifier.isTypeOnly() ? specifier : declaration.getImportClauseOrThrow();
    return editSpan(marked, marked.getStart(), marked.getStart() + marked.getText().search(/(?<=^type\s*)\S/), "");
  });
  return { edits, notes };
}

/** A handler that may return an instance. `unseen` counts one whose type does not tell. */
export function replyWith({ uses }: Planning, target: AnyClass, unseen: boolean): Node | undefined {
  return uses.handlers.find((handler) => mayHold(handler.getReturnType(), uses.family(target), unseen));
}

/** Refuses a class that AttrsSerializer would write otherwise than Nest's serializer did. */
export function checkReplies(planning: Planning, target: ClassDeclaration): void {
  const { serializers } = planning.nest;
  if (!serializers) return;
  const properties = propertiesWithin(target);
  const hides = properties.some(isRewritten);
  const reply = replyWith(planning, target, hides);
  if (!reply) return;
  if (serializers.customised)
    refuse(serializers.customised, "it may be in a reply, and these options of the serializer have no counterpart");
  const transformed = properties.find(transformsOutput);
  if (transformed)
    refuse(
      reply,
      `it is in this reply, where the @Transform of '${transformed.declaration.getName()}' runs again. Give that toClassOnly`,
    );
  if (hides && !serializers.global)
    refuse(reply, "it may be in this reply, and only some replies follow its @Exclude and @Expose");
  const [stringified] = hides ? planning.uses.ofFamily(target, "stringify") : [];
  if (stringified)
    refuse(stringified, "JSON.stringify ignores its @Exclude and @Expose here, while the serializer follows them");
}
