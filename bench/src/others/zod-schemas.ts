import * as z from "zod";
import { EMAIL, SKU, TAGS, type Subject } from "../models.js";

const place = z.object({ street: z.string(), city: z.string(), zip: z.string() });
const parcel = z.object({ code: z.string(), grams: z.number(), fragile: z.boolean(), tags: z.array(z.string()) });
const [first, ...rest] = TAGS.map((kind) =>
  z.object({ kind: z.literal(kind), at: z.number(), [`${kind}Detail`]: z.string() }),
);

const schemas = {
  order: z.object({
    id: z.int().positive(),
    state: z.enum(["open", "paid"]).default("open"),
    placed: z.iso.datetime({ offset: true }).transform((text) => new Date(text)),
    customer: z.object({
      name: z.string().min(1).max(80),
      email: z.string().regex(EMAIL),
      phone: z.string().optional(),
    }),
    lines: z
      .array(z.object({ sku: z.string().regex(SKU), quantity: z.int().min(1).max(999), price: z.number().min(0) }))
      .min(1),
    gift: z.object({ note: z.string(), wrap: z.boolean() }).optional(),
    labels: z.record(z.string(), z.string()),
  }),
  shipment: z.object({
    id: z.string(),
    status: z.enum(["new", "sent", "lost"]),
    price: z.number(),
    express: z.boolean(),
    note: z.string().nullable(),
    from: place,
    to: place,
    parcels: z.array(parcel),
  }),
  union: z.object({ event: z.discriminatedUnion("kind", [first, ...rest]) }),
};

export function zodSubject(prepare: (schema: z.ZodType) => z.ZodType): Subject {
  const prepared = Object.entries(schemas).map(([model, schema]) => [model, prepare(schema)] as const);
  return Object.fromEntries(
    prepared.map(([model, schema]) => [
      model,
      { parse: (data: unknown) => schema.parse(data), refuse: (data: unknown) => schema.safeParse(data).error?.issues },
    ]),
  );
}
