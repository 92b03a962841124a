// A field's options are copied out of the class body, and called without a receiver. These edits keep their meaning.
import type { ClassModel } from "../model/classes/class-model.js";
import { selfType } from "../sign/types.js";
import { quote } from "../text/quote.js";
import { replace, type Edit } from "../text/rewrite.js";
import type { Scope } from "./scope.js";

/** Binds each method that an option takes as a value, as in `validator: this.check`, and spells out each `super.x`. */
export function instanceUseEdits(model: ClassModel, scope: Scope): Edit[] {
  const { spec } = model;
  const parent = `${scope.global("Object")}.getPrototypeOf(${spec.binding}.prototype)`;
  const inherited = (name: string): string =>
    `(${scope.global("Reflect")}.get(${parent}, ${quote(name)}, this) as ${selfType(spec)}[${quote(name)}])`;

  return spec.fields.flatMap(({ hooks }) =>
    Object.entries(hooks).flatMap(([option, { memberValues, superAccesses }]) => {
      // A default is a value, and stays the method itself.
      const needsReceiver = (name: string): boolean => option !== "default" && model.hasMethod(name);
      return [
        ...memberValues
          .filter(({ name }) => needsReceiver(name))
          .map(({ span, name }) => replace(span, `this.${name}.bind(this)`)),
        ...superAccesses.map(({ span, name, called }) =>
          replace(span, inherited(name) + (called || needsReceiver(name) ? "?.bind(this)" : "")),
        ),
      ];
    }),
  );
}
