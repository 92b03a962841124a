// The subjects' sources that would be repetitive to write out.

/** The order as a service declares it, with one decorator on every class. */
function orderSource(decorator, { parent = false } = {}) {
  const id = "id: number = field({ validator: [v.integer(), v.gt(0)] });";
  return String.raw`import { ${/\w+/.exec(decorator)[0]}, field, structure, tryStructure, validators as v } from "@attrs-ts/runtime";
import type { Gift, Subject } from "../../models.js";

${decorator}
export class Customer {
  name: string = field({ validator: [v.minLen(1), v.maxLen(80)] });
  email: string = field({ validator: v.matches(/^[^\s@]+@[^\s@]+\.[^\s@]+$/) });
  phone?: string;
}

${decorator}
export class Line {
  sku: string = field({ validator: v.matches(/^[A-Z]{3}-\d{4}$/) });
  quantity: number = field({ validator: [v.integer(), v.ge(1), v.le(999)] });
  price: number = field({ validator: v.ge(0) });
}

${parent ? `${decorator}\nexport class Entity {\n  ${id}\n}` : ""}

${decorator}
export class Order ${parent ? "extends Entity {" : `{\n  ${id}`}
  state: "open" | "paid" = "open";
  placed: Date;
  customer: Customer;
  lines: Line[] = field({ validator: v.minLen(1) });
  gift?: Gift;
  labels: Record<string, string>;
}

export const subject: Subject = {
  order: {
    parse: (data) => structure(Order, data),
    refuse(data) {
      const result = tryStructure(Order, data);
      return result.ok ? undefined : result.error.issues;
    },
  },
};
`;
}

/** The twenty members of the union. */
const EVENTS = Array.from({ length: 20 }, (_, index) => ({
  name: `Event${index}`,
  fields: `{ kind: "event${index}"; at: number; event${index}Detail: string }`,
}));

export const GENERATED = {
  "src/attrs/generated/order-unguarded.ts": orderSource("@define({ onSet: false })"),
  "src/attrs/generated/order-frozen.ts": orderSource("@frozen"),
  "src/attrs/generated/order-guarded.ts": orderSource("@define"),
  "src/attrs/generated/order-parent.ts": orderSource("@define({ onSet: false })", { parent: true }),
  "src/attrs/generated/union.ts": [
    'import { define } from "@attrs-ts/runtime";',
    ...EVENTS.map(({ name, fields }) => `@define class ${name} ${fields}`),
    `@define export class Envelope { event: ${EVENTS.map(({ name }) => name).join(" | ")} }`,
  ].join("\n"),
  "src/others/generated/union.ts": `export interface PlainEnvelope { event: ${EVENTS.map(({ fields }) => fields).join(" | ")} }`,
};
