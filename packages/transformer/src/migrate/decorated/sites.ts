// Goes through every use of a decorated class, and rewrites it or gives the class up.
import { type CallExpression, type ClassDeclaration, Node, SyntaxKind } from "ts-morph";
import { type Edit, insertAt, type Plan, type Planning, refuse, type Remark, remark, replace } from "../plan.js";
import {
  type AnyClass,
  assignmentOf,
  classOfType,
  isClass,
  isOpaque,
  isProven,
  membersOf,
  libraryName,
  lineOf,
} from "../syntax.js";
import { type Creation, readConstruction, readTransformation } from "./creation.js";
import { kindOf, withoutAbsent } from "./kinds.js";
import { decoratorName, isDecoratedClass, isRewritten, ownProperties, propertiesWithin } from "./model.js";
import { rewriteValidation, validationOf } from "./validation.js";

/** The class in whose `@Type` a mention stands. */
function nestingClass(node: Node): AnyClass | undefined {
  const decorator = node.getFirstAncestorByKind(SyntaxKind.Decorator);
  return decorator && decoratorName(decorator) === "Type" ? decorator.getFirstAncestor(isClass) : undefined;
}

/** Refuses a class whose decorators may be read by code that cannot be rewritten. */
function checkReaders({ uses, definesFields }: Planning, target: ClassDeclaration): void {
  for (const node of uses.of(target, "reflect")) {
    const owner = node.getParent();
    if (Node.isPropertyDeclaration(node) && isClass(owner) && isDecoratedClass(owner)) continue;
    refuse(
      node,
      "a framework can read it from this decorated declaration, as NestJS's ValidationPipe does, and needs its decorators",
    );
  }
  const erased = uses
    .ofFamily(target, "erase")
    .find((value) => uses.leadsToLibrary(value.getParent() as CallExpression));
  if (erased)
    refuse(
      erased,
      "from here an instance may reach a call of class-validator or class-transformer that takes any class",
    );
  const properties = propertiesWithin(target);
  const [escape] = uses.ofFamily(target, "escape");
  if (escape && properties.some((property) => isRewritten(property) || property.transform?.alsoWrites)) {
    refuse(escape, "an instance goes to code that may apply its @Exclude, @Expose or @Transform");
  }
  const listed = uses.ofFamily(target, "enumerate").find((node) => !Node.isNewExpression(node));
  const mayBeAbsent = lineOf(target)
    .flatMap(ownProperties)
    .some(({ optional, nested, declaration }) => (optional || nested) && !declaration.hasInitializer());
  if (listed && mayBeAbsent && !definesFields)
    refuse(listed, "its keys are listed or copied here, and an absent field would now be a key that holds undefined");
}

/** `instanceToPlain(x)` as `unstructure(x)`. */
function rewriteOutput(planning: Planning, target: ClassDeclaration, call: CallExpression): Edit[] {
  const [value, options] = call.getArguments();
  if (options || classOfType(value.getType()) !== target)
    refuse(call, "instanceToPlain is carried over only for one instance, without options");
  const stringified = call.getParentIfKind(SyntaxKind.CallExpression)?.getExpression().getText() === "JSON.stringify";
  for (const { declaration, transform } of [target, ...planning.uses.descendants(target)].flatMap(propertiesWithin)) {
    if (transform?.alsoWrites)
      refuse(call, `the @Transform of '${declaration.getName()}' runs on output too, and a converter does not`);
    const isDate = kindOf(withoutAbsent(declaration.getType())) === "date";
    if (isDate && !stringified)
      refuse(call, `instanceToPlain keeps '${declaration.getName()}' a Date, and unstructure makes it a string`);
  }
  const edit = replace(call.getExpression(), planning.names.runtime(call.getSourceFile(), "unstructure"));
  if (!planning.keepsTypes(target) || stringified) return [edit];
  return [insertAt(call, call.getStart(), "("), edit, insertAt(call, call.getEnd(), " as Record<string, any>)")];
}

/** `new Class()` and its assignments as one call of the constructor, which must be sure not to throw. */
function rewriteUnvalidated(target: ClassDeclaration, creation: Creation, hasChecks: boolean): Edit[] {
  const { expression, className, assignments } = creation;
  const proven = assignments.every((statement) => {
    const { name, value } = assignmentOf(statement) as { name: string; value: Node };
    return isProven(value, target.getType().getProperty(name)?.getTypeAtLocation(target));
  });
  if (!Node.isNewExpression(expression) || hasChecks || !proven)
    refuse(expression, "this instance is not validated, and an annotated class would refuse what is invalid");
  return creation.wrap(`new ${className}(`, ")");
}

/** An assigned `undefined` replaced a default, where one in the data asks for it. */
function checkDefaults(target: ClassDeclaration, { assignments }: Creation): void {
  for (const { name, value } of assignments.flatMap((statement) => assignmentOf(statement) ?? [])) {
    const hasDefault = lineOf(target).some((member) => member.getProperty(name)?.hasInitializer());
    const mayBeUndefined = membersOf(value.getType()).some((type) => type.isUndefined() || isOpaque(type));
    if (hasDefault && mayBeUndefined) refuse(value, `undefined would now give '${name}' its default`);
  }
}

/** `hasChecks` says that the class or a parent checks more than the compiler does. */
export function planSites(planning: Planning, target: ClassDeclaration, hasChecks: boolean): Plan {
  const { uses } = planning;
  checkReaders(planning, target);
  const edits: Edit[] = [];
  const notes: Remark[] = [];
  const needs: AnyClass[] = [];
  const creations: Creation[] = [];
  for (const name of uses.of(target, "value")) {
    const outer = nestingClass(name);
    if (outer) needs.push(outer);
    else
      creations.push(
        readTransformation(target, name) ?? refuse(name, "the class is handed to code that may need its decorators"),
      );
  }
  const untouched = propertiesWithin(target).every(
    (property) => !isRewritten(property) && !property.nested && !property.conversion && !property.transform,
  );
  for (const node of uses.of(target, "construct").filter(Node.isNewExpression)) {
    const creation = readConstruction(node);
    if (!untouched && validationOf(creation))
      refuse(node, "this instance is filled by hand, without the conversions and names that its decorators give");
    creations.push(creation);
  }

  const handled = new Set<Node>();
  for (const creation of creations) {
    const call = validationOf(creation);
    const site = call
      ? rewriteValidation(planning, target, creation, call)
      : { edits: rewriteUnvalidated(target, creation, hasChecks), notes: [] };
    const [escape] = uses.ofFamily(target, "escape");
    if (!call && escape) refuse(escape, "an instance that is not validated here goes to code that may validate it");
    if (call) {
      checkDefaults(target, creation);
      handled.add(call);
    }
    edits.push(...site.edits);
    notes.push(...site.notes);
  }
  for (const call of uses.of(target, "library").filter(Node.isCallExpression)) {
    if (handled.has(call)) continue;
    const name = libraryName(call.getExpression()) ?? "";
    if (!/^(instance|class)ToPlain$/.test(name))
      refuse(call, `this ${name} is not the first check of an instance made in the same function`);
    edits.push(...rewriteOutput(planning, target, call));
  }
  if (creations.length === 0 && needs.length === 0 && uses.descendants(target).length === 0) {
    notes.push(
      remark(
        target,
        "nothing in the project makes one. Code elsewhere must use structure in place of plainToInstance and validate",
      ),
    );
  }
  return { edits, notes, needs: needs.filter(Node.isClassDeclaration) };
}
