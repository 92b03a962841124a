import * as z from "zod";
import { TAGS, type Subject } from "../models.js";

const place = z.object({ street: z.string(), city: z.string(), zip: z.string() });
const parcel = z.object({ code: z.string(), grams: z.number(), fragile: z.boolean(), tags: z.array(z.string()) });
const [first, ...rest] = TAGS.map((kind) =>
  z.object({ kind: z.literal(kind), at: z.number(), [`${kind}Detail`]: z.string() }),
);

const schemas = {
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
  flat: z.object({ id: z.number(), name: z.string(), email: z.string(), score: z.number(), active: z.boolean() }),
  union: z.object({ event: z.discriminatedUnion("kind", [first, ...rest]) }),
};

export function zodSubject(prepare: (schema: z.ZodType) => z.ZodType): Subject {
  const prepared = Object.entries(schemas).map(([model, schema]) => [model, prepare(schema)] as const);
  return Object.fromEntries(
    prepared.map(([model, schema]) => [model, { parse: (data: unknown) => schema.parse(data) }]),
  );
}
