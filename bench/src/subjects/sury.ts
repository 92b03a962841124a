import * as S from "sury";
import { TAGS, type Subject } from "../models.js";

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
const flat = S.schema({ id: S.number, name: S.string, email: S.string, score: S.number, active: S.boolean });
const union = S.schema({
  event: S.union(TAGS.map((kind) => S.schema({ kind, at: S.number, [`${kind}Detail`]: S.string }))),
});

export const subject: Subject = {
  shipment: { parse: S.parseOrThrow(shipment) },
  flat: { parse: S.parseOrThrow(flat) },
  union: { parse: S.parseOrThrow(union) },
};
