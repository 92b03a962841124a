// The properties of a decorated class as the two libraries see them, with what is inherited or borrowed.
import { type Decorator, Node, type PropertyDeclaration } from "ts-morph";
import { refuse } from "../plan.js";
import { type AnyClass, instanceProperties, nestLibrary, parentOf } from "../syntax.js";
import { type Application, expand, isDataDecorator, KEPT } from "./expand.js";
import { ancestryOf, keysOf, type Mapping, mappingsOf, skipsNull, sourcesOf } from "./heritage.js";
import { type Property, readProperty } from "./property.js";

export function decoratorsOf(target: AnyClass): Decorator[] {
  return [target, ...target.getMembers()].flatMap((node) => (Node.isDecoratable(node) ? node.getDecorators() : []));
}

/** Remembers an answer for each class, as planning asks many times and the syntax does not change. */
function remembered<Answer>(find: (target: AnyClass) => Answer): (target: AnyClass) => Answer {
  const answers = new WeakMap<AnyClass, Answer>();
  return (target) => {
    if (!answers.has(target)) answers.set(target, find(target));
    return answers.get(target) as Answer;
  };
}

export const isDecoratedClass = remembered((target) =>
  ancestryOf(target).some((member) => decoratorsOf(member).some(isDataDecorator)),
);

/** A redeclared property keeps the inherited decorators of each group in which it has none of its own. */
function groupOf({ name }: Application): string {
  if (name === "IsOptional" || name === "ValidateIf") return "condition";
  return /^(Type|Transform|Expose|Exclude|ValidateNested|IsDefined|Allow)$/.test(name) || name === KEPT ? name : "rule";
}

function redeclare(declaration: PropertyDeclaration, own: readonly Application[], old: Property): Property {
  if (old.declaration.hasInitializer() && !declaration.hasInitializer())
    refuse(declaration, `it declares '${declaration.getName()}' again, without the default that it inherits`);
  const replaced = new Set([KEPT, ...own.map(groupOf)]);
  const property = readProperty(declaration, [
    ...old.applications.filter(({ name }) => name === "Transform"),
    ...own,
    ...old.applications.filter((one) => one.name !== "Transform" && !replaced.has(groupOf(one))),
  ]);
  if (replaced.has("condition")) return property;
  return { ...property, skipsAbsent: old.skipsAbsent, skipsNull: old.skipsNull };
}

function map(properties: readonly Property[], mapping: Mapping): Property[] {
  if (mapping.kind === "partial") {
    // Swagger's PartialType puts @IsOptional on each property that it documents, so whitelist then keeps it.
    const unlisted =
      nestLibrary(mapping.call.getExpression()) === "swagger" && properties.find(({ listed }) => !listed);
    if (unlisted)
      refuse(
        mapping.call,
        `this PartialType may let in '${unlisted.declaration.getName()}', which has no validating decorator`,
      );
    return properties.map((one) => ({ ...one, skipsAbsent: true, skipsNull: one.skipsNull || skipsNull(mapping) }));
  }
  const keys = keysOf(mapping);
  return properties.filter(({ declaration }) => keys.includes(declaration.getName()) === (mapping.kind === "pick"));
}

export function isNamed(name: string): (property: Property) => boolean {
  return ({ declaration }) => declaration.getName() === name;
}

/** class-validator lets only a class's own rules replace inherited ones, so its heirs get both sets. */
function checkRedeclared(source: AnyClass): void {
  const inherited = inheritedProperties(source);
  for (const { declaration, applications } of ownProperties(source)) {
    const lost = inherited
      .find(isNamed(declaration.getName()))
      ?.applications.some((one) => one.name !== KEPT && !applications.includes(one));
    if (lost) refuse(declaration, `a subclass gets the rules of both declarations of '${declaration.getName()}'`);
  }
}

export const inheritedProperties: (target: AnyClass) => Property[] = remembered((target) => {
  const mappings = mappingsOf(target);
  const [source] = sourcesOf(target);
  if (!source) return [];
  if (ancestryOf(source).includes(target)) refuse(target, "it inherits from itself");
  if (parentOf(target)) checkRedeclared(source);
  return mappings.reduce(map, allProperties(source));
});

export const ownProperties: (target: AnyClass) => Property[] = remembered((target) =>
  instanceProperties(target).map((declaration) => {
    const own = declaration.getDecorators().flatMap(expand);
    const old = inheritedProperties(target).find(isNamed(declaration.getName()));
    return old ? redeclare(declaration, own, old) : readProperty(declaration, own);
  }),
);

export function allProperties(target: AnyClass): Property[] {
  const own = ownProperties(target);
  return [
    ...inheritedProperties(target).filter(({ declaration }) => !own.some(isNamed(declaration.getName()))),
    ...own,
  ];
}

/** The properties of a class, and those of every class nested in it. */
export function propertiesWithin(target: AnyClass): Property[] {
  const classes = new Set([target]);
  const found: Property[] = [];
  for (const member of classes) {
    for (const property of allProperties(member)) {
      found.push(property);
      if (property.nested) classes.add(property.nested);
    }
  }
  return found;
}

/** Whether class-transformer writes the property otherwise than `JSON.stringify` does. */
export function isRewritten({ jsonName, excluded }: Property): boolean {
  return !!(jsonName || excluded);
}

export function transformsOutput({ transforms }: Property): boolean {
  return transforms.some(({ alsoWrites }) => alsoWrites);
}
