import * as v from "valibot";
import { EMAIL, SKU, TAGS, type Subject } from "../models.js";

const order = v.object({
  id: v.pipe(v.number(), v.integer(), v.gtValue(0)),
  state: v.optional(v.picklist(["open", "paid"]), "open"),
  placed: v.pipe(v.string(), v.isoTimestamp(), v.toDate()),
  customer: v.object({
    name: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
    email: v.pipe(v.string(), v.regex(EMAIL)),
    phone: v.optional(v.string()),
  }),
  lines: v.pipe(
    v.array(
      v.object({
        sku: v.pipe(v.string(), v.regex(SKU)),
        quantity: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(999)),
        price: v.pipe(v.number(), v.minValue(0)),
      }),
    ),
    v.minLength(1),
  ),
  gift: v.optional(v.object({ note: v.string(), wrap: v.boolean() })),
  labels: v.record(v.string(), v.string()),
});
const tryOrder = v.safeParser(order);

const place = v.object({ street: v.string(), city: v.string(), zip: v.string() });
const parcel = v.object({ code: v.string(), grams: v.number(), fragile: v.boolean(), tags: v.array(v.string()) });
const shipment = v.object({
  id: v.string(),
  status: v.picklist(["new", "sent", "lost"]),
  price: v.number(),
  express: v.boolean(),
  note: v.nullable(v.string()),
  from: place,
  to: place,
  parcels: v.array(parcel),
});
const events = TAGS.map((kind) => v.object({ kind: v.literal(kind), at: v.number(), [`${kind}Detail`]: v.string() }));
const union = v.object({ event: v.variant("kind", events) });

export const subject: Subject = {
  order: { parse: v.parser(order), refuse: (data) => tryOrder(data).issues },
  shipment: { parse: v.parser(shipment) },
  union: { parse: v.parser(union) },
};
