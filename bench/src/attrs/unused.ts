// Classes with the features that are hardest to shake out of a bundle.
import { define, field, frozen } from "@attrs-ts/runtime";
import { toInt } from "@attrs-ts/runtime/converters";
import { ge } from "@attrs-ts/runtime/validators";

@frozen({ order: true, jsonSchema: true })
export class Amount {
  cents: number = field({ converter: toInt, validator: ge(0) });
}

@define
export class Account {
  password: string = field({ repr: false, validator: (text) => text.length > 8 });
  history: Map<string, Amount[]> = new Map();
}

@define
export class Savings extends Account {
  opened: Date;
}
