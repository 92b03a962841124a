import { converters as c, define, evolve, field, frozen, initFields, validators as v } from "@attrs-ts/runtime";

@frozen({ order: true })
export class Money {
  /** In cents. */
  amount: number = field({
    converter: c.pipe((text: string) => text.trim(), c.toInt),
    default: "0",
    validator: v.ge(0),
  });
  currency = "EUR";
}

@define
export class Item<Tag> {
  name: string;
  label: string = this.name.toUpperCase();
  note?: string;
  tag: Tag | undefined = undefined;
  tags: Tag[] = field({ converter: c.defaultIfNull<Tag[]>(() => []), default: null });
  extra?: unknown;
}

@define
export class Book extends Item<"novel" | "manual"> {
  override note?: "new" | "used";
  pages = field({ default: 100 });
}

@define({ kwOnly: false })
export class Size {
  width: number;
  height = 1;
}

@define
export class Range {
  low: number;
  high: number;
  constructor(text: string) {
    const [low = 0, high = 0] = text.split("-").map(Number);
    initFields(this, { low, high });
  }
}

@define
export class SoldOut extends Error {
  item: string;
}

export const Link =
  @define
  class {
    next?: this;
  };

@define
export class Empty {}

export const shown = [
  evolve(new Money(), { amount: " 250 " }).toString(),
  new Money({ amount: "1" }).lt(new Money({ amount: "2" })),
  new Book({ name: "Emma", note: "used" }).toString(),
  new Size(2).toString(),
  new Range("1-5").toString(),
  new SoldOut({ message: "Sold out", item: "Emma" }).message,
  new Link({ next: new Link() }).toString(),
  new Empty().equals(new Empty()),
];
