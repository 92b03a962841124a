import "effect/schema/SchemaJITCompiler/enable";
import { Schema as S } from "effect";
import type { Operations, Subject } from "../models.js";

class Place extends S.Class<Place>("Place")({ street: S.String, city: S.String, zip: S.String }) {}

class Parcel extends S.Class<Parcel>("Parcel")({
  code: S.String,
  grams: S.Number,
  fragile: S.Boolean,
  tags: S.Array(S.String),
}) {}

class Shipment extends S.Class<Shipment>("Shipment")({
  id: S.String,
  status: S.Literals(["new", "sent", "lost"]),
  price: S.Number,
  express: S.Boolean,
  note: S.NullOr(S.String),
  from: Place,
  to: Place,
  parcels: S.Array(Parcel),
}) {}

class Flat extends S.Class<Flat>("Flat")({
  id: S.Number,
  name: S.String,
  email: S.String,
  score: S.Number,
  active: S.Boolean,
}) {}

const shipment: Operations<Shipment> = {
  parse: S.decodeUnknownSync(Shipment),
  construct: (fields) => new Shipment(fields),
  equals: S.toEquivalence(Shipment),
  evolve: (value, price) => new Shipment({ ...value, price }),
  toPlain: S.encodeSync(Shipment),
};

const flat: Operations<Flat> = {
  parse: S.decodeUnknownSync(Flat),
  construct: (fields) => new Flat(fields),
  equals: S.toEquivalence(Flat),
  evolve: (value, score) => new Flat({ ...value, score }),
  toPlain: S.encodeSync(Flat),
};

export const subject: Subject = { shipment, flat };
