import {
  GENERATED_MEMBERS,
  membersFor,
  saysUnwritten,
  type ClassFacts,
  type ClassOptions,
  type FieldFacts,
  type MemberName,
} from "../parse/facts.js";
import type { ClassSpec, ModuleSpec, Rule } from "../parse/spec.js";
import { signedMembers } from "../sign/methods.js";
import type { Span } from "../text/span-map.js";
import type { Checker, Range } from "./checker.js";
import type { ClassModel, ClassShape, FieldModel, FieldShape } from "./classes/class-model.js";
import { computingOrder } from "./classes/computing-order.js";
import { flattenFields, flattenOptions } from "./classes/flatten.js";
import { layoutOf, lineageOf, phantomPart, readsOf, ruleOf } from "./classes/phantom.js";
import { inlineRule } from "./classes/rules.js";
import { buildShape } from "./classes/shape.js";
import { forebearsOf, hasMethod, mergedProperties, type Forebear } from "./classes/surroundings.js";
import { scopeTypes } from "./scope-types.js";

export interface ModelRequest {
  readonly module: ModuleSpec;
  /** The classes of one scope, which share their types. */
  readonly classes: readonly ClassSpec[];
  readonly defaults: ClassOptions;
  /** Where a stretch of the source stands in the signed text. */
  rangeOf(span: Span): Range;
}

function mayReadInstance(facts: FieldFacts): boolean {
  return facts.default === "dependent" || !!facts.converter;
}

function isGuarded({ facts }: FieldShape, options: ClassOptions): boolean {
  return !options.frozen && !!(facts.onSet ?? options.onSet ?? facts.converter ?? facts.validator);
}

/** What the signature promised, what the inherited options ask for, and what would be wrong if left inherited. */
function methodsToGenerate(
  spec: ClassSpec,
  { options, fields }: ClassShape,
  ancestors: readonly ClassFacts[],
  forebears: readonly Forebear[],
): MemberName[] {
  const own = spec.facts.own ?? [];
  const above = ancestors.flatMap((facts, index) =>
    membersFor(flattenOptions(ancestors.slice(0, index + 1)), facts.own),
  );
  const stale = above.filter((name) => ["equals", "hashCode", "toJSON"].includes(name));
  const wanted = [...signedMembers(spec), ...membersFor(options, own), ...stale];
  // Even a class with no JSON code must keep such a field from `JSON.stringify`.
  const withholds = fields.some(({ facts }) => saysUnwritten(facts));
  if (withholds && !forebears.some(({ written }) => written.includes("toJSON"))) wanted.push("toJSON");
  return GENERATED_MEMBERS.filter((name) => wanted.includes(name) && !own.includes(name));
}

/** Builds the models of the classes in one scope. */
export function buildModels<Type>(
  checker: Checker<Type>,
  { module, classes, defaults, rangeOf }: ModelRequest,
): ClassModel[] {
  const site = rangeOf(classes[0].nameSpan);
  const { types, shapeOf, inheritedBy } = scopeTypes(checker, module, site);

  function canOmitDefault({ facts, inherited }: FieldShape, { fields }: ClassSpec): boolean {
    if (facts.omitDefault !== undefined || facts.default === "volatile") return !!facts.omitDefault;
    if (inherited || !facts.default || facts.default === "constant") return true;
    const { default: value, factory } = fields.find((field) => field.facts.name === facts.name)?.hooks ?? {};
    const supplier = value ?? factory;
    return !!supplier && checker.hasNoEffect(rangeOf(supplier.span), !value);
  }

  function buildModel(spec: ClassSpec): ClassModel {
    const classSite = rangeOf(spec.nameSpan);
    const declared = checker.classAt(classSite);
    const { line, texts, types: lineTypes, interposed } = lineageOf(checker, declared);
    const ancestors = line.slice(0, -1);
    const { parents } = checker.classInfo(declared);
    const inherits = (name: string): boolean => parents.some((parent) => checker.property(parent, name) !== undefined);

    // Own fields go first: a class that only inherited fields name can be had from the ancestor that declares them.
    const fieldTypes = phantomPart(checker, declared, "fields") as Type;
    for (const { name } of spec.facts.fields) {
      const type = checker.property(fieldTypes, name);
      if (type !== undefined) types.build(type, `${spec.binding} ${name}`);
    }
    const heir = (ancestors.length > 0 || spec.parent?.part) && !spec.anonymous ? spec : undefined;
    const shape = inheritedBy(heir, () => buildShape(checker, types, declared, line));

    const openTypes = parents.flatMap((parent) => phantomPart(checker, parent, "fields") ?? []);
    const declarations = new Map(spec.fields.map((field) => [field.facts.name, field]));
    const inheritedRule = ({ facts }: FieldShape): Rule | undefined => {
      const owner = facts.validator ? line.findIndex(({ fields }) => fields.includes(facts)) : -1;
      return owner < 0 ? undefined : ruleOf(checker, lineTypes[owner], facts.name);
    };
    const fields = shape.fields.map((field): FieldModel => ({
      spec: declarations.get(field.name),
      rule: inlineRule(field.inherited ? inheritedRule(field) : declarations.get(field.name)?.rule, field.type),
      typeCheck: field.facts.typeCheck ?? shape.options.typeCheck ?? defaults.typeCheck ?? true,
      guarded: isGuarded(field, shape.options),
      canOmitDefault: canOmitDefault(field, spec),
      specialised:
        field.inherited &&
        openTypes.some((open) => checker.property(open, field.name) !== checker.property(fieldTypes, field.name)),
      // Not first: V8 gives each object that starts with a spread a hidden class of its own, which slows its readers.
      ...field,
    }));
    const parent = ancestors.at(-1);
    const forebears = forebearsOf(checker, declared);
    const lacksTypeArguments = parents.some(
      (each) => spec.parent?.bareValue === checker.nameOf(each)?.name && checker.typeArguments(each).length > 0,
    );
    return {
      spec,
      ...shape,
      fields,
      layout: layoutOf(texts),
      parent: parent && {
        facts: parent,
        layout: layoutOf(texts.slice(0, -1)),
        options: flattenOptions(ancestors),
        fields: flattenFields(ancestors),
        interposed,
        lacksTypeArguments,
      },
      ancestors,
      computingOrder: computingOrder(
        line,
        line.map((facts, index) => (facts.fields.some(mayReadInstance) ? readsOf(checker, lineTypes[index]) : {})),
      ),
      forebears,
      mergedProperties: mergedProperties(
        checker,
        declared,
        (name) =>
          spec.members.has(name) || spec.declaredProperties.has(name) || fields.some((field) => field.name === name),
      ),
      computedNames: spec.computedKeys.filter((key) => {
        const facts = checker.describe(checker.typeAt(rangeOf(key)));
        return facts.kind !== "intrinsic" || facts.name !== "symbol";
      }),
      needsWrittenTypes: checker.isolatedDeclarations && spec.exported,
      parentUnresolved: checker.isIntrinsic(fieldTypes),
      parentNeedsArguments: !!spec.parent && !parent && checker.parentNeedsArguments(classSite),
      members: methodsToGenerate(spec, shape, ancestors, forebears),
      inherits,
      hasMethod: (name) => hasMethod(checker, declared, name),
      shapeOf,
    };
  }

  return classes.map(buildModel);
}
