import type { FieldModel } from "../../model/classes/class-model.js";
import { hasExemptDefault, hasSparableCheck, isClearable } from "../../model/classes/construction.js";
import { block, condition, flowingObject, when, type Lines } from "../../text/code.js";
import { member, property, quote } from "../../text/quote.js";
import type { Code, FunctionBuilder } from "../function-builder.js";
import { canCallConstructor, newInstance } from "./constructor.js";
import { slotOf, slotsOnDemand, staticMethod, type Emitting } from "./context.js";

/** What the constructor must be given for a field to come out as it is in `self`. */
function unchanged({ model, runtime: rt }: Emitting, field: FieldModel, self: Code, slots: Code): string {
  const current = member(`${self}`, field.name);
  let carried = field.facts.converter ? `${rt}.keep(${current})` : current;
  if (isClearable(model, field)) carried = `${current} === undefined ? ${rt}.CLEARED : ${current}`;
  return hasExemptDefault(field) ? `${rt}.unlessExempt(${slotOf(slots, field)}, ${self}, ${carried})` : carried;
}

function evolveBody(emitting: Emitting, builder: FunctionBuilder, self: Code, changes: Code): Lines {
  const { model, spec, runtime: rt } = emitting;
  if (model.facts.ownConstructor === "opaque") return `throw ${rt}.ownConstructor(this);`;
  const [init, key] = ["init", "key"].map(builder.local);
  const slots = slotsOnDemand(emitting, builder);
  const fields = model.fields.filter(({ facts }) => facts.init !== false);
  const values = [
    ...fields.map((field) => property(field.alias, unchanged(emitting, field, self, slots))),
    ...model.nativeKeys.map((native) => `${native}: ${self}.${native}`),
    `"~via": ${rt}.CHECKED`,
  ];
  // The constructor always checks these, so only a change to another key needs the runtime.
  const checked = [
    ...fields.filter((field) => !hasSparableCheck(field)).map(({ alias }) => alias),
    ...model.nativeKeys,
  ];
  const recheck = `${rt}.recheck(this, ${init}, ${key});`;
  const isOther = condition(
    "&&",
    checked.map((name) => `${key} !== ${quote(name)}`),
  );
  const rebuild = `${rt}.rebuild(this, ${init})`;
  const direct = canCallConstructor(emitting) && newInstance(emitting, init, ({ alias }) => member(init, alias));
  return [
    builder.declarations(),
    `const ${init}: any = ${flowingObject(values)};`,
    block(
      `for (const ${key} in ${changes})`,
      isOther ? when(isOther, recheck) : recheck,
      `${init}[${key}] = ${changes}[${key}];`,
    ),
    `return ${direct ? `this === ${spec.binding} ? ${direct} : ${rebuild}` : rebuild};`,
  ];
}

export function emitEvolve(emitting: Emitting): string {
  const builder = emitting.scope.file.newFunction();
  const body = evolveBody(emitting, builder, builder.parameter("self", "any"), builder.parameter("changes", "any"));
  return staticMethod("~evolve", !!emitting.model.parent, `${builder.parameterList()}: object`, body);
}
