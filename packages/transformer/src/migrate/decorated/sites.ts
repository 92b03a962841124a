// Goes through every use of a decorated class, and rewrites it or gives the class up.
import { type CallExpression, type ClassDeclaration, Node, SyntaxKind } from "ts-morph";
import type { Reading } from "../nest/requests.js";
import { type Edit, insertAt, type Plan, type Planning, refuse, type Remark, remark, replace } from "../plan.js";
import {
  type AnyClass,
  assignmentOf,
  classOfType,
  isClass,
  isOpaque,
  isProven,
  mayHold,
  membersOf,
  libraryName,
  lineOf,
} from "../syntax.js";
import { type Creation, readConstruction, readTransformation } from "./creation.js";
import { isDataDecorator, isDocumentation, isDocumented, isProjectDecorator } from "./expand.js";
import { heirAt } from "./heritage.js";
import { kindOf, withoutAbsent } from "./kinds.js";
import { isDecoratedClass, isRewritten, propertiesWithin, transformsOutput } from "./model.js";
import { rewriteValidation, validationOf } from "./validation.js";

/** The decorated class that names this one in a decorator of a property, or in a mapped type. */
function dependentAt(name: Node): AnyClass | undefined {
  const decorator = name.getFirstAncestorByKind(SyntaxKind.Decorator);
  const nests = decorator && Node.isPropertyDeclaration(decorator.getParent()) && isDataDecorator(decorator);
  return nests ? decorator.getFirstAncestor(isClass) : heirAt(name);
}

/** The decorated classes that hold this one. Any other decorated declaration must be a request that a pipe reads. */
function holdersOf({ uses, nest }: Planning, target: ClassDeclaration, { implicit, isRequest }: Reading): AnyClass[] {
  return uses.of(target, "reflect").flatMap((node) => {
    const owner = node.getParent();
    if (nest.requests.some((request) => request.parameter === node && request.target === target)) return [];
    // Nest's pipes read only a parameter that has a decorator of its own.
    const isBare = Node.isParameterDeclaration(node) && node.getDecorators().length === 0;
    if (isRequest && isBare && Node.isMethodDeclaration(owner) && !owner.getDecorators().some(isProjectDecorator))
      return [];
    if (Node.isPropertyDeclaration(node) && isClass(owner)) {
      if (!implicit && node.getDecorators().every(isDocumentation)) return [];
      if (isDecoratedClass(owner)) return [owner];
    }
    return refuse(
      node,
      "a framework can read it from this decorated declaration, which is not a plain parameter of NestJS's ValidationPipe",
    );
  });
}

/** Refuses a class whose decorators may be read by code that cannot be rewritten. */
function checkReaders({ uses, nest }: Planning, target: ClassDeclaration, { isRequest }: Reading): void {
  const erased = uses
    .ofFamily(target, "erase")
    .find((value) => uses.leadsToLibrary(value.getParent() as CallExpression));
  if (erased)
    refuse(
      erased,
      "from here an instance may reach a call of class-validator or class-transformer that takes any class",
    );
  const properties = propertiesWithin(target);
  const hides = properties.some(isRewritten);
  if (!hides && !properties.some(transformsOutput)) return;
  // What Nest does with a reply is known. Other packages may apply the decorators, or may not.
  const isKnown = (node: Node): boolean =>
    Node.isMethodDeclaration(node) ? isRequest || !!nest.serializers : isRequest && !hides;
  const escape = uses.ofFamily(target, "escape").find((node) => !isKnown(node));
  if (escape) refuse(escape, "an instance goes to code that may apply its @Exclude, @Expose or @Transform");
  const direct = uses.ofFamily(target, "library");
  const output = uses.outputs.find(
    (call) => !direct.includes(call) && mayHold(call.getArguments()[0].getType(), uses.family(target), hides),
  );
  if (output)
    refuse(output, "an instance may be inside this value, and class-transformer needs its decorators to write it");
}

/** `instanceToPlain(x)` as `unstructure(x)`. */
function rewriteOutput(planning: Planning, target: ClassDeclaration, call: CallExpression): Edit[] {
  const [value, options] = call.getArguments();
  if (options || classOfType(value.getType()) !== target)
    refuse(call, "instanceToPlain is carried over only for one instance, without options");
  const stringified = call.getParentIfKind(SyntaxKind.CallExpression)?.getExpression().getText() === "JSON.stringify";
  for (const property of [target, ...planning.uses.descendants(target)].flatMap(propertiesWithin)) {
    const { declaration } = property;
    if (transformsOutput(property))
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
export function planSites(
  planning: Planning,
  target: ClassDeclaration,
  { hasChecks, reading }: { hasChecks: boolean; reading: Reading },
): Plan {
  const { uses } = planning;
  const needs = holdersOf(planning, target, reading);
  checkReaders(planning, target, reading);
  const edits: Edit[] = [];
  const notes: Remark[] = [];
  const creations: Creation[] = [];
  for (const name of uses.of(target, "value")) {
    const outer = dependentAt(name);
    if (outer) needs.push(outer);
    else if (!isDocumented(name))
      creations.push(
        readTransformation(target, name) ?? refuse(name, "the class is handed to code that may need its decorators"),
      );
  }
  const untouched = propertiesWithin(target).every(
    (property) =>
      !isRewritten(property) && !property.nested && !property.conversion && property.transforms.length === 0,
  );
  for (const node of uses.of(target, "construct").filter(Node.isNewExpression)) {
    const creation = readConstruction(node);
    if (!untouched && validationOf(creation))
      refuse(node, "this instance is filled by hand, without the conversions and names that its decorators give");
    creations.push(creation);
  }

  const differs = reading.implicit || (reading.whitelist && propertiesWithin(target).some(({ listed }) => !listed));
  if (creations.length > 0 && differs)
    refuse(creations[0].expression, "this instance is made without the options of the pipe that also reads the class");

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
  if (!reading.isRequest && creations.length === 0 && needs.length === 0 && uses.descendants(target).length === 0) {
    notes.push(
      remark(
        target,
        "nothing in the project makes one. Code elsewhere must use structure in place of plainToInstance and validate",
      ),
    );
  }
  return { edits, notes, needs: needs.filter(Node.isClassDeclaration) };
}
