// Writes `@Type` and `@Transform` as converters.
import { Node, type Type } from "ts-morph";
import { type Planning, refuse } from "../plan.js";
import { codeOf, verbatim } from "../terms/code.js";
import { helper } from "./helpers.js";
import { kindOf } from "./kinds.js";
import type { Property, Transform } from "./property.js";

function transformCode({ names }: Planning, { declaration }: Property, transform: Transform, typed: boolean): string {
  const file = declaration.getSourceFile();
  const { function: own, term, call } = transform;
  // A wrapper keeps its code in one place, so it is called and not copied.
  const isDirect = term.node.getAncestors().includes(call.node);
  if (isDirect && own !== term.node) return `(value: any): any => ${codeOf(names, file, term)}({ value } as never)`;
  const takesValue = /^\{\s*value\s*,?\s*\}$/.test(own.getParameters()[0]?.getNameNode().getText() ?? "");
  if (!isDirect || !takesValue || !Node.isArrowFunction(own))
    return `${helper(names, file, "converterOf")}(${codeOf(names, file, call)})`;
  const fits = own.getReturnType().isAny() || (typed && own.getReturnType().isAssignableTo(declaration.getType()));
  return `(value: any)${fits ? "" : ": any"} => ${verbatim(names, file, { node: own.getBody(), scope: term.scope }, own)}`;
}

/** The converter for a `@Type` that is all that happens to a single value of that type. */
export function plainConversion(property: Property, type: Type): { input: string; result: string } | undefined {
  const { conversion, transforms } = property;
  if (!conversion || transforms.length > 0 || kindOf(type) !== conversion.toLowerCase()) return undefined;
  if (conversion === "Date") return { input: "string | number | boolean | Date", result: "new Date(value as string)" };
  // An object is NaN as a number, and an array stays an array, so the rules refused those.
  const object = conversion === "Number" ? "" : " | Record<string, unknown>";
  return { input: `string | number | boolean${object}`, result: `${conversion}(value)` };
}

/** The converters of a property, in order. Each takes any value. */
export function convertersOf(planning: Planning, property: Property): string[] {
  const { declaration, conversion, transforms } = property;
  const convert = conversion === "Date" ? "(value) => new Date(value)" : conversion;
  return [
    ...(convert ? [`${helper(planning.names, declaration.getSourceFile(), "asType")}(${convert})`] : []),
    ...transforms.map((transform) => transformCode(planning, property, transform, transforms.length === 1)),
  ];
}

/** A field's default goes through its converter, and a property's went through neither decorator. */
export function checkConversions({ declaration, conversion, transforms, nested, exposed }: Property): void {
  const initial = declaration.getInitializer();
  if (transforms.length > 0 && (nested || initial || exposed))
    refuse(declaration, "a converter runs at other times than @Transform beside a nested class, @Expose or a default");
  if (!conversion || !initial) return;
  const given = initial.getType().getBaseTypeOfLiteralType();
  const isConverted = given.isBooleanLiteral() ? conversion === "Boolean" : kindOf(given) === conversion.toLowerCase();
  const isMember =
    initial.getType().isEnumLiteral() && typeof initial.getType().getLiteralValue() === conversion.toLowerCase();
  if (!isConverted && !isMember && initial.getText() !== "[]")
    refuse(initial, "this default would go through the conversion");
}
