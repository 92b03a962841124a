import { requiredArguments } from "../model/classes/construction.js";
import type { ClassModel, ParentModel } from "../model/classes/class-model.js";
import { admits } from "../model/types/queries.js";
import { isOmissible } from "../parse/facts.js";
import { signedMembers } from "../sign/methods.js";

/** What stock tsc demands of a subclass, and syntax cannot tell. */
export interface Heritage {
  /** The signed methods and the fields that a parent has too. */
  readonly redeclared: readonly string[];
  /** The redeclared fields whose type includes `undefined`. */
  readonly mayBeUndefined: readonly string[];
  /** How many arguments `super` must be given. */
  readonly parentArguments: number;
}

function takesArguments({ facts, fields }: ParentModel): boolean {
  return !!facts.ownConstructor || fields.some((field) => field.facts.init !== false && !isOmissible(field.facts));
}

export function heritageOf({ spec, parent, fields, inherits }: ClassModel): Heritage {
  const names = spec.parent ? [...signedMembers(spec), ...spec.fields.map(({ facts }) => facts.name)] : [];
  const redeclared = names.filter((name) => inherits(name));
  return {
    redeclared,
    mayBeUndefined: redeclared.filter((name) =>
      fields.some((field) => field.name === name && admits(field.type, undefined)),
    ),
    parentArguments: parent && takesArguments(parent) ? requiredArguments(parent) : 0,
  };
}
