// The methods that a migrated class is given, so that its instances behave as they did.
import { type ClassDeclaration, Node, SyntaxKind } from "ts-morph";
import { hasMember } from "../annotate.js";
import { indentOf, memberIndent } from "../layout.js";
import { replyWith } from "../nest/requests.js";
import { type Edit, editSpan, type Planning, refuse } from "../plan.js";
import { type AnyClass, lineOf, parentOf } from "../syntax.js";
import { inStyleOf } from "./helpers.js";
import { mappingsOf, sourcesOf } from "./heritage.js";
import { allProperties, isDecoratedClass, isRewritten, ownProperties, propertiesWithin } from "./model.js";

/** Whether an instance goes where it may be given more properties, as a repository's `save` gives it an id. */
function mayGrow({ uses }: Planning, target: AnyClass): boolean {
  const isAssignedTo = (node: Node): boolean => {
    const call = node.getParentIfKind(SyntaxKind.CallExpression);
    return (
      call?.getExpression().getText() === "Object.assign" &&
      call.getArguments()[0] === node &&
      !Node.isNewExpression(node)
    );
  };
  const passed = [...uses.ofFamily(target, "escape"), ...uses.ofFamily(target, "erase")];
  return (
    passed.some((node) => !Node.isMethodDeclaration(node)) || uses.ofFamily(target, "enumerate").some(isAssignedTo)
  );
}

/** The generated `toJSON` writes only the fields, by their JSON options, and an object literal lacks it. */
function toJson(planning: Planning, target: ClassDeclaration): string[] {
  if (target.getInstanceMethod("toJSON")) return [];
  if (hasMember(target, "toJSON")) refuse(target, "a generated toJSON would hide the one that it inherits");
  const [root] = lineOf(target);
  const family = planning.uses.family(root);
  const hasLiterals = family.some((member) => Node.isClassDeclaration(member) && planning.keepsTypes(member));
  const grows = mayGrow(planning, root);
  const rewritten = propertiesWithin(target).some(isRewritten);
  if (rewritten && planning.nest.serializers && replyWith(planning, target, true)) {
    if (hasLiterals || grows)
      refuse(
        target,
        "the serializer needs its generated toJSON, which object literals lack and which leaves out added properties",
      );
    return [];
  }
  // The toJSON below writes every added property, and the types do not tell what those are.
  const reply =
    grows && planning.nest.serializers && planning.uses.hidesProperties && replyWith(planning, target, true);
  if (reply)
    refuse(reply, "it may be in this reply with properties that other code has added, which may need their @Exclude");
  if (!rewritten && !hasLiterals && !grows) return [];
  const comment = rewritten
    ? "Remove this to have JSON.stringify follow the fields' JSON options, as unstructure does."
    : grows
      ? "Writes the properties that other code adds, too."
      : "It is optional, so that an object literal can stand for an instance.";
  const parent = parentOf(target);
  const head = `${parent && isDecoratedClass(parent) ? "override " : ""}toJSON${hasLiterals ? "?" : ""}`;
  return [`/** ${comment} */\n${head}(): object {\n  return { ...this };\n}`];
}

/** A partial has no key for what it borrows and was not given. */
function isPartial(target: AnyClass): boolean {
  return mappingsOf(target).some(({ kind }) => kind === "partial");
}

/** Whether code can tell an absent field, which is a key that holds undefined, from a property that was never set. */
function showsAbsentKeys({ uses, nest, definesFields }: Planning, target: AnyClass): boolean {
  if (definesFields) return false;
  const mayBeAbsent = (isPartial(target) ? ownProperties : allProperties)(target).some(
    ({ skipsAbsent, nested, listed, declaration }) =>
      (skipsAbsent || nested || (listed && declaration.hasQuestionToken())) && !declaration.hasInitializer(),
  );
  const holders = nest.requests.filter(({ within }) => within.includes(target)).map((request) => request.target);
  const places = [target, ...holders].flatMap((holder) =>
    (["enumerate", "escape", "erase"] as const).flatMap((kind) => uses.ofFamily(holder, kind)),
  );
  return mayBeAbsent && places.some((node) => !Node.isNewExpression(node) && !Node.isMethodDeclaration(node));
}

function postInit(planning: Planning, target: ClassDeclaration): string[] {
  // A pick or an omit of a class with a postInit needs its own, or it gets a warning.
  const needs = (member: AnyClass): boolean =>
    showsAbsentKeys(planning, member) || (!isPartial(member) && sourcesOf(member).some(needs));
  const parent = parentOf(target);
  if (!needs(target) || (parent && needs(parent))) return [];
  return [
    `/** Leaves out the keys that were not given, as code that copies an instance expects. */
postInit?(): void {
  for (const [key, value] of Object.entries(this)) if (value === undefined) Reflect.deleteProperty(this, key);
}`,
  ];
}

export function addMembers(planning: Planning, target: ClassDeclaration): Edit[] {
  const members = [...postInit(planning, target), ...toJson(planning, target)];
  if (members.length === 0) return [];
  const file = target.getSourceFile();
  const text = inStyleOf(file, members.join("\n\n")).replace(/^(?=.)/gm, memberIndent(target));
  const close = target.getEnd() - 1;
  const before = file.getFullText().slice(0, close).trimEnd();
  return [editSpan(target, before.length, close, `${before.endsWith("{") ? "" : "\n"}\n${text}\n${indentOf(target)}`)];
}
