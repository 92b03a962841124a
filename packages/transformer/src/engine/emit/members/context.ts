import type { ClassModel, FieldModel } from "../../model/classes/class-model.js";
import type { MemberName } from "../../parse/facts.js";
import { methodHead } from "../../sign/methods.js";
import { unionOf, type Signing } from "../../sign/types.js";
import { block, copy, type Lines } from "../../text/code.js";
import { member, quote } from "../../text/quote.js";
import type { Code, FunctionBuilder, Variable } from "../function-builder.js";
import type { Scope } from "../scope.js";

/** What every member's emitter is given. */
export interface Emitting extends Signing {
  readonly model: ClassModel;
  readonly scope: Scope;
}

function headOf({ model, spec }: Emitting, name: MemberName): string {
  const head = (tail?: string): string => (model.inherits(name) ? "override " : "") + methodHead(spec, name, tail);
  // Callers see the first line. With `any` in the second, the body reads the other's fields without casts.
  return name === "equals" ? `${head()};\n${head("(other: any): boolean")}` : head();
}

export function method(emitting: Emitting, name: MemberName, ...body: Lines[]): string {
  return block(headOf(emitting, name), body);
}

/** A method that only hands its work on. The compiler keeps it on one line. */
export function shortMethod(emitting: Emitting, name: MemberName, result: string): string {
  return `${headOf(emitting, name)} { return ${result}; }`;
}

/** One of the `~` methods through which the runtime and other classes reach this one. */
export function staticMethod(name: string, overrides: boolean, tail: string, ...body: Lines[]): string {
  return block(`static ${overrides ? "override " : ""}${quote(name)}${tail}`, body);
}

/** The class's slots. A class that is evaluated once keeps them in a variable, which is faster than looking them up. */
export function slotsExpression({ model, spec, scope, runtime }: Emitting): string {
  // Named, so that `slots.x` compiles under `noUncheckedIndexedAccess`.
  const names = unionOf(model.fields.map(({ name }) => name));
  const lookup = `${runtime}.slots${spec.topLevel ? "" : `<${names}>`}(${spec.binding})`;
  if (!spec.topLevel) return lookup;
  return `${scope.variable(`${spec.binding.replace(/^./, (first) => first.toLowerCase())}Slots`, `${runtime}.Slots<${names}>`)} ??= ${lookup}`;
}

export function slotsOnDemand(emitting: Emitting, builder: FunctionBuilder): Variable {
  return builder.onDemand("slots", (name) => `const ${name} = ${slotsExpression(emitting)};`);
}

export function slotOf(slots: Code, { name }: FieldModel): string {
  // The checker takes a name such as `valueOf` for the method that every object has.
  return member(name in Object.prototype ? `(${slots} as any)` : `${slots}`, name);
}

/** A field of an instance. Brackets reach a parent's private field, which the checker refuses after a dot. */
export function fieldOf(instance: string, { name, inherited, facts }: FieldModel): string {
  return inherited && facts.private ? `(${instance} as any)[${quote(name)}]` : member(instance, name);
}

/** A default is copied into generated code, where no local may hide these. */
export function namesInDefaults({ fields }: ClassModel): string[] {
  return fields.flatMap(({ spec }) => [...(spec?.hooks.default?.names ?? [])]);
}

/** A field's default. One that is inherited, or too long to repeat, comes from the class's table. */
export function defaultValue({ runtime }: Emitting, field: FieldModel, slots: Code, instance?: Code): string {
  const written = field.spec?.hooks.default;
  if (written && !written.hasBody) return copy(written.span);
  return `${runtime}.defaultOf(${slotOf(slots, field)}${instance ? `, ${instance}` : ""})`;
}
