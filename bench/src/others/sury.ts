import * as S from "sury";
import { EMAIL, SKU, TAGS, type Subject } from "../models.js";

const order = S.schema({
  id: S.integer.with(S.gt, 0),
  state: S.optional(S.union(["open", "paid"]), "open"),
  placed: S.isoDateTime.with(S.to, S.date),
  customer: S.schema({
    name: S.string.with(S.minLength, 1).with(S.maxLength, 80),
    email: S.string.with(S.pattern, EMAIL),
    phone: S.optional(S.string),
  }),
  lines: S.array(
    S.schema({
      sku: S.string.with(S.pattern, SKU),
      quantity: S.integer.with(S.gte, 1).with(S.lte, 999),
      price: S.number.with(S.gte, 0),
    }),
  ).with(S.minLength, 1),
  gift: S.optional(S.schema({ note: S.string, wrap: S.boolean })),
  labels: S.record(S.string),
});
const tryOrder = S.parseAsResult(order);

const place = S.schema({ street: S.string, city: S.string, zip: S.string });
const parcel = S.schema({ code: S.string, grams: S.number, fragile: S.boolean, tags: S.array(S.string) });
const shipment = S.schema({
  id: S.string,
  status: S.union(["new", "sent", "lost"]),
  price: S.number,
  express: S.boolean,
  note: S.union([S.string, null]),
  from: place,
  to: place,
  parcels: S.array(parcel),
});
const union = S.schema({
  event: S.union(TAGS.map((kind) => S.schema({ kind, at: S.number, [`${kind}Detail`]: S.string }))),
});

export const subject: Subject = {
  stopsEarly: true,
  order: {
    parse: S.parseOrThrow(order),
    refuse(data) {
      const result = tryOrder(data);
      return result.success ? undefined : [result.error];
    },
  },
  shipment: { parse: S.parseOrThrow(shipment) },
  union: { parse: S.parseOrThrow(union) },
};
