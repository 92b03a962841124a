// A generated constructor takes its parent's arguments and then its own, so the written one must have done the same.
import { type ClassDeclaration, type ConstructorDeclaration, Node } from "ts-morph";
import { flattenFields } from "../../engine/model/classes/flatten.js";
import { type ClassFacts, isOmissible } from "../../engine/parse/facts.js";
import { type Planning, refuse } from "../plan.js";
import { type AnyClass, isAnnotated, lineOf, nameOf, parentOf } from "../syntax.js";
import { sign } from "../verify.js";
import { readConstructor, type Reading } from "./read.js";

/** The constructor of a class that is annotated, or will be. */
interface Generated {
  readonly takesOptions: boolean;
  /** For each positional parameter, whether it may be left out. */
  readonly omissible: readonly boolean[];
}

function factsOf({ plugin }: Planning, target: AnyClass): ClassFacts[] {
  const signed = sign(target.getSourceFile().compilerNode, plugin);
  return signed?.module.classes.filter(({ span }) => span.end === target.getEnd()).map(({ facts }) => facts) ?? [];
}

function generatedConstructor(planning: Planning, target: AnyClass | undefined): Generated | undefined {
  if (target && isAnnotated(target)) {
    const line = lineOf(target).flatMap((member) => factsOf(planning, member));
    const fields = flattenFields(line).filter(({ facts }) => facts.init !== false);
    return {
      takesOptions: fields.some(({ positional }) => !positional),
      omissible: fields.filter(({ positional }) => positional).map(({ facts }) => isOmissible(facts)),
    };
  }
  if (!Node.isClassDeclaration(target) || !planning.isMigrated(target) || target.getConstructors().length === 0)
    return undefined;
  const { style, inputs, passed } = readWithParent(planning, target.getConstructors()[0]);
  const omissible = [...passed, ...inputs].map(({ optional, initial }) => optional || !!initial);
  return style === "options" ? { takesOptions: true, omissible: [] } : { takesOptions: false, omissible };
}

function checkPlainParent(planning: Planning, target: ClassDeclaration, { superCall }: Reading): void {
  const heritage = target.getExtends();
  if (!heritage) return;
  const parent = parentOf(target);
  if (superCall?.getArguments().length) {
    refuse(superCall, `it passes arguments to ${heritage.getText()}, which is not annotated or being migrated`);
  }
  if (!parent || heritage.getType().getProperty("stack"))
    refuse(heritage, "its parent is built in, or is not a class declaration");
  const above = lineOf(parent).find((member) => generatedConstructor(planning, member));
  if (above) refuse(heritage, `the plain class ${nameOf(parent)} stands between it and ${nameOf(above)}`);
}

export function readWithParent(planning: Planning, constructor: ConstructorDeclaration): Reading {
  const target = constructor.getParent() as ClassDeclaration;
  const parent = generatedConstructor(planning, parentOf(target));
  const reading = readConstructor(constructor, !!parent?.takesOptions);
  if (!parent) {
    checkPlainParent(planning, target, reading);
    return reading;
  }
  const { style, passed, superCall } = reading;
  const count = parent.takesOptions ? 1 : parent.omissible.length;
  if (
    parent.takesOptions !== (style === "options") ||
    passed.length !== parent.omissible.length ||
    superCall?.getArguments().length !== count
  ) {
    refuse(superCall ?? constructor, "super(…) does not pass on exactly the parent's parameters");
  }
  passed.forEach(({ node, key, initial, optional }, index) => {
    if (initial || (optional && !parent.omissible[index]))
      refuse(node, `'${key}' has a default or a ? of its own for a field of the parent`);
  });
  return reading;
}
