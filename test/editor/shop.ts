/** The project that the editor's tests work in. */
export const SHOP = {
  "src/item.ts": `import { define, field, frozen, converters as c, validators as v } from "@attrs-ts/runtime";

export type Cents = number;

@frozen({ order: true })
export class Price {
  /** In the smallest unit. */
  amount: Cents = field({ validator: v.ge(0) });
  currency = "EUR";
}

/** Something for sale. */
@define
export class Item {
  /** What the label says. */
  title: string;
  /** Without tax. */
  price?: Price;
  private _code: string = "";
  stock: number = field({ alias: "inStock", default: 0 });
  weight?: number = field({ converter: c.optional(c.toNumber) });

  describe(): string {
    return this.title;
  }
}

@define({ kwOnly: false })
export class Pair<T> {
  /** Goes first. */
  left: T;
  right: T;
}

export const sample = new Item({ title: "pen", code: "p" });
`,
  "src/book.ts": `import { define } from "@attrs-ts/runtime";
import { Item, type Cents } from "./item";

@define
export class Book extends Item {
  /** Of the last edition. */
  pages: Cents = 1;
}

@define
export class Novel extends Book {
  override title: string = "untitled";
}
`,
  "src/main.ts": `import { evolve } from "@attrs-ts/runtime";
import { Book, Novel } from "./book";
import { Item, Pair, Price } from "./item";

const title = "ink";
export const item = new Item({ title, inStock: 2, price: new Price({ amount: 5 }) });
export const book = new Book({ title: "Emma", code: "b", inStock: 1 });
export const novel = new Novel({ title: "Ulysses" });
export const later = evolve(book, { title: "Persuasion", code: "c" });
export const same = item.equals(book) && item.stock > 0;
export const pair = new Pair(1, 2);
export const spread = { ...item };
`,
};
