// Reads the decorators of one property into a plain description.
import { type Decorator, Node, type PropertyDeclaration } from "ts-morph";
import { refuse } from "../plan.js";
import { type AnyClass, classNamed } from "../syntax.js";
import type { ProjectFunction } from "../terms/call.js";
import { constantOf, entriesOf, isTruthy, resolve, type Term, unwrap } from "../terms/term.js";
import { type Demand, DEMANDS } from "./catalogue.js";
import { type Application, CUSTOM, KEPT } from "./expand.js";
import { checkCustomRule, skippedBy, transformOf } from "./functions.js";

/** One validating decorator. */
export interface Rule extends Demand {
  readonly decorator: Decorator;
  readonly call: Term;
  readonly name: string;
  readonly args: readonly (Term | undefined)[];
  readonly each: boolean;
  readonly message: Term | undefined;
}

export interface Transform {
  readonly call: Term;
  readonly function: ProjectFunction;
  /** How the decorator names or holds the function. */
  readonly term: Term;
  readonly alsoWrites: boolean;
}

export const CONVERSIONS = ["Number", "String", "Boolean", "Date"] as const;

export interface Property {
  readonly declaration: PropertyDeclaration;
  /** Its own decorators, and the inherited ones that still apply. */
  readonly applications: readonly Application[];
  readonly rules: Rule[];
  /** In the order in which they run. */
  readonly transforms: Transform[];
  /** It has a decorator of class-validator, so `whitelist` keeps it. */
  listed?: boolean;
  /** A condition, such as `@IsOptional`, skips the rules for this value. */
  skipsAbsent?: boolean;
  skipsNull?: boolean;
  validatesNested?: boolean;
  /** What `@Type` names: a class of the project, or a built-in conversion. */
  nested?: AnyClass;
  conversion?: (typeof CONVERSIONS)[number];
  /** Implicit conversion made an empty array of each object. */
  emptiesObjects?: boolean;
  exposed?: boolean;
  jsonName?: string;
  excluded?: "always" | "output";
}

/** Options that are known before the program runs, of which only the `known` ones occur. */
export function readOptions(term: Term | undefined, known: readonly string[]): Map<string, Term> {
  if (!term) return new Map();
  const entries = entriesOf(term) ?? refuse(term.node, "these options are not known before the program runs");
  for (const [name, value] of entries)
    if (!known.includes(name)) refuse(value.node, `the option '${name}' has no counterpart`);
  return entries;
}

function stringValue(term: Term): string {
  const value = constantOf(term)?.value;
  return typeof value === "string" ? value : refuse(term.node, "this is not a constant string");
}

function readRule({ decorator, name, call, args: given }: Application, demand: Demand): Rule {
  const all = given.map(resolve);
  // These two take their validation options in place of an argument that is left out.
  const early =
    ["Matches", "ArrayUnique"].includes(name) && Node.isObjectLiteralExpression(all[demand.arity - 1]?.node);
  const arity = demand.arity - (early ? 1 : 0);
  const options = readOptions(all[arity], ["each", "message"]);
  const args = all.slice(0, arity);
  while (args.length > 0 && /^(\{\s*\})?$/.test(args.at(-1)?.node.getText() ?? "")) args.pop();
  const timed = args.find(
    (arg) => arg && !Node.isArrowFunction(arg.node) && /new Date\(\)|Date\.now\(/.test(arg.node.getText()),
  );
  if (timed)
    refuse(timed.node, "this argument reads the time when the module loads, and a validator would read it later");
  return {
    ...demand,
    decorator,
    call,
    name,
    args,
    each: isTruthy(options.get("each")),
    message: options.get("message"),
  };
}

function readType(property: Property, { decorator, args }: Application): void {
  // The topmost one is applied last, and wins.
  if (property.nested || property.conversion) return;
  const [thunk, options] = args.map(resolve);
  const body = Node.isArrowFunction(thunk?.node) && !options && resolve({ ...thunk, node: thunk.node.getBody() });
  const named = body ? unwrap(body.node) : undefined;
  property.nested = classNamed(named);
  property.conversion = CONVERSIONS.find((name) => name === named?.getText());
  if (!property.nested && !property.conversion) refuse(decorator, "this @Type does not simply name a class");
}

/** Reads a decorator of class-transformer, and says whether it was one. */
function readTransformer(property: Property, application: Application): boolean {
  const { name, args, call } = application;
  if (name === "Type") readType(property, application);
  else if (name === "Transform") {
    const alsoWrites = !isTruthy(readOptions(args[1], ["toClassOnly"]).get("toClassOnly"));
    property.transforms.push({ ...transformOf(application), call, alsoWrites });
  } else if (name === "Expose") {
    const jsonName = readOptions(args[0], ["name"]).get("name");
    if (!property.exposed) Object.assign(property, { exposed: true, jsonName: jsonName && stringValue(jsonName) });
  } else if (name === "Exclude") {
    property.excluded ??= isTruthy(readOptions(args[0], ["toPlainOnly"]).get("toPlainOnly")) ? "output" : "always";
  } else return false;
  return true;
}

function readValidator(property: Property, application: Application): void {
  const { name, args, decorator, call } = application;
  property.listed = true;
  if (name === "IsOptional" || name === "ValidateIf") {
    readOptions(args[name === "IsOptional" ? 0 : 1], ["each", "message"]);
    const skipped = name === "IsOptional" ? undefined : skippedBy(application, property.declaration.getName());
    property.skipsAbsent ||= skipped?.absent ?? true;
    property.skipsNull ||= skipped?.null ?? true;
  } else if (name === "ValidateNested") {
    readOptions(args[0], ["each", "message"]);
    property.validatesNested = true;
  } else if (name === CUSTOM) {
    checkCustomRule(application);
    property.rules.push({
      decorator,
      call,
      name,
      kind: undefined,
      arity: 0,
      args: [],
      each: false,
      message: undefined,
    });
  } else if (name === "Allow") readOptions(args[0], []);
  else
    property.rules.push(readRule(application, DEMANDS.get(name) ?? refuse(decorator, `@${name} has no counterpart`)));
}

export function readProperty(declaration: PropertyDeclaration, applications: readonly Application[]): Property {
  const property: Property = { declaration, applications, rules: [], transforms: [] };
  for (const application of applications)
    if (application.name !== KEPT && !readTransformer(property, application)) readValidator(property, application);
  return property;
}
