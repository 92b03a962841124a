// The flat model with the features that add work to construction.
import { define, field, frozen, structure, validators as v } from "@attrs-ts/runtime";
import type { Flat, Subject } from "../models.js";

@define
class Named {
  id: number;
  name: string;
}

@define
class Subclass extends Named {
  email: string;
  score: number;
  active: boolean;
}

@frozen
class Frozen {
  id: number;
  name: string;
  email: string;
  score: number;
  active: boolean;
}

@define({ onSet: false })
class Validated {
  id: number = field({ validator: v.ge(0) });
  name: string = field({ validator: v.minLen(1) });
  email: string;
  score: number;
  active: boolean;
}

@define
class Guarded {
  id: number = field({ validator: v.ge(0) });
  name: string = field({ validator: v.minLen(1) });
  email: string;
  score: number;
  active: boolean;
}

function subjectOf(Class: new (fields: Flat) => Flat): Subject {
  return { flat: { parse: (data) => structure(Class, data), construct: (fields: Flat) => new Class(fields) } };
}

export const variants = {
  subclass: subjectOf(Subclass),
  frozen: subjectOf(Frozen),
  validated: subjectOf(Validated),
  guarded: subjectOf(Guarded),
};
