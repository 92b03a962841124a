// Reads the decorators of class-validator and class-transformer into plain descriptions of properties.
import { type ArrowFunction, type Decorator, Node, type PropertyDeclaration } from "ts-morph";
import { refuse } from "../plan.js";
import {
  type AnyClass,
  classNamed,
  instanceProperties,
  isTrue,
  libraryName,
  lineOf,
  literalEntries,
} from "../syntax.js";
import { type Demand, DEMANDS } from "./catalogue.js";

/** One validating decorator. */
export interface Rule extends Demand {
  readonly decorator: Decorator;
  readonly name: string;
  readonly args: readonly Node[];
  readonly each: boolean;
  readonly message: Node | undefined;
}

export interface Property {
  readonly declaration: PropertyDeclaration;
  readonly rules: Rule[];
  /** It has a decorator of class-validator, so `whitelist` keeps it. */
  listed?: boolean;
  optional?: boolean;
  validatesNested?: boolean;
  /** What `@Type` names: a class of the project, or a built-in conversion. */
  nested?: AnyClass;
  conversion?: "Number" | "String" | "Boolean" | "Date";
  transform?: { readonly function: ArrowFunction; readonly alsoWrites: boolean };
  exposed?: boolean;
  jsonName?: string;
  excluded?: "always" | "output";
}

export function decoratorName(decorator: Decorator): string | undefined {
  const callee = decorator.getCallExpression()?.getExpression();
  return callee && libraryName(callee);
}

export function decoratorsOf(target: AnyClass): Decorator[] {
  return [target, ...target.getMembers()].flatMap((node) => (Node.isDecoratable(node) ? node.getDecorators() : []));
}

export function isDecoratedClass(target: AnyClass): boolean {
  const describesData = (decorator: Decorator): boolean =>
    (decoratorName(decorator) ?? "ValidatorConstraint") !== "ValidatorConstraint";
  return lineOf(target).some((member) => decoratorsOf(member).some(describesData));
}

/** Options written in place, of which only the known ones occur. */
export function readOptions(node: Node | undefined, known: readonly string[]): Map<string, Node> {
  if (!node) return new Map();
  const entries = literalEntries(node) ?? refuse(node, "these options are not written out in place");
  for (const [name, value] of entries) {
    if (!known.includes(name)) refuse(value, `the option '${name}' has no counterpart`);
    const isFlag = !["message", "name", "validationError"].includes(name);
    if (isFlag && !isTrue(value) && !Node.isFalseLiteral(value))
      refuse(value, `the option '${name}' is not true or false`);
  }
  return entries;
}

export function stringValue(node: Node): string {
  const value = node.getType().getLiteralValue();
  return typeof value === "string" ? value : refuse(node, "this is not a constant string");
}

function readRule(decorator: Decorator, name: string, demand: Demand): Rule {
  const all = decorator.getArguments();
  // These two take their validation options in place of an argument that is left out.
  const early = ["Matches", "ArrayUnique"].includes(name) && Node.isObjectLiteralExpression(all[demand.arity - 1]);
  const arity = demand.arity - (early ? 1 : 0);
  const options = readOptions(all[arity], ["each", "message"]);
  const args = all.slice(0, arity);
  while (/^(undefined|\{\s*\})$/.test(args.at(-1)?.getText() ?? "")) args.pop();
  const timed = args.find((arg) => !Node.isArrowFunction(arg) && /new Date\(\)|Date\.now\(/.test(arg.getText()));
  if (timed) refuse(timed, "this argument reads the time when the module loads, and a validator would read it later");
  return { ...demand, decorator, name, args, each: isTrue(options.get("each")), message: options.get("message") };
}

function readType(property: Property, decorator: Decorator): void {
  const [thunk, options] = decorator.getArguments();
  const named = Node.isArrowFunction(thunk) && !options ? thunk.getBody() : undefined;
  property.nested = classNamed(named);
  property.conversion = (["Number", "String", "Boolean", "Date"] as const).find((name) => name === named?.getText());
  if (!property.nested && !property.conversion) refuse(decorator, "this @Type does not simply name a class");
}

function readTransform(property: Property, decorator: Decorator): void {
  const [transform, options] = decorator.getArguments();
  const parameters = Node.isArrowFunction(transform)
    ? transform.getParameters().map((parameter) => parameter.getName())
    : [];
  if (
    !Node.isArrowFunction(transform) ||
    !/^\{\s*value\s*\}$/.test(parameters.join()) ||
    transform.isAsync() ||
    property.transform
  ) {
    refuse(decorator, "only one @Transform of the form ({ value }) => … can become a converter");
  }
  property.transform = {
    function: transform,
    alsoWrites: !isTrue(readOptions(options, ["toClassOnly"]).get("toClassOnly")),
  };
}

function readDecorator(property: Property, decorator: Decorator): void {
  const name =
    decoratorName(decorator) ??
    refuse(decorator, `@${decorator.getName()} is not from class-validator or class-transformer`);
  const [first] = decorator.getArguments();
  if (name === "Type") return readType(property, decorator);
  if (name === "Transform") return readTransform(property, decorator);
  if (name === "Expose") {
    const jsonName = readOptions(first, ["name"]).get("name");
    Object.assign(property, { exposed: true, jsonName: jsonName && stringValue(jsonName) });
  } else if (name === "Exclude") {
    property.excluded = isTrue(readOptions(first, ["toPlainOnly"]).get("toPlainOnly")) ? "output" : "always";
  } else if (name === "IsOptional" || name === "ValidateNested") {
    readOptions(first, name === "IsOptional" ? ["each", "message"] : ["each"]);
    property[name === "IsOptional" ? "optional" : "validatesNested"] = true;
    property.listed = true;
  } else {
    if (name !== "Allow")
      property.rules.push(
        readRule(decorator, name, DEMANDS.get(name) ?? refuse(decorator, `@${name} has no counterpart`)),
      );
    property.listed = true;
  }
}

export function ownProperties(target: AnyClass): Property[] {
  return instanceProperties(target).map((declaration) => {
    const property: Property = { declaration, rules: [] };
    for (const decorator of declaration.getDecorators()) readDecorator(property, decorator);
    return property;
  });
}

/** The properties of a class with the inherited ones, and those of every class nested in it. */
export function propertiesWithin(target: AnyClass): Property[] {
  const classes = new Set(lineOf(target));
  const found: Property[] = [];
  for (const member of classes) {
    for (const property of ownProperties(member)) {
      found.push(property);
      if (property.nested) for (const inner of lineOf(property.nested)) classes.add(inner);
    }
  }
  return found;
}

/** Whether class-transformer writes the property otherwise than `JSON.stringify` does. */
export function isRewritten({ jsonName, excluded }: Property): boolean {
  return !!(jsonName || excluded);
}
