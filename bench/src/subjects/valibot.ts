import * as v from "valibot";
import { TAGS, type Subject } from "../models.js";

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
const flat = v.object({ id: v.number(), name: v.string(), email: v.string(), score: v.number(), active: v.boolean() });
const events = TAGS.map((kind) => v.object({ kind: v.literal(kind), at: v.number(), [`${kind}Detail`]: v.string() }));
const union = v.object({ event: v.variant("kind", events) });

export const subject: Subject = {
  shipment: { parse: v.parser(shipment) },
  flat: { parse: v.parser(flat) },
  union: { parse: v.parser(union) },
};
