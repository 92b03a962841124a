import { evolve, structure, unstructure } from "@attrs-ts/runtime";
import { Envelope } from "./generated/union.js";
import type { Operations, Subject } from "../models.js";
import { Flat, Shipment } from "./classes.js";

const shipment: Operations<Shipment> = {
  parse: (data) => structure(Shipment, data),
  construct: (fields) => new Shipment(fields),
  equals: (a, b) => a.equals(b),
  hashCode: (value) => value.hashCode(),
  compareTo: (a, b) => a.compareTo(b),
  evolve: (value, price) => evolve(value, { price }),
  toPlain: (value) => unstructure(value),
};

const flat: Operations<Flat> = {
  parse: (data) => structure(Flat, data),
  construct: (fields) => new Flat(fields),
  equals: (a, b) => a.equals(b),
  hashCode: (value) => value.hashCode(),
  compareTo: (a, b) => a.compareTo(b),
  evolve: (value, score) => evolve(value, { score }),
  toPlain: (value) => unstructure(value),
};

export const subject: Subject = {
  shipment,
  flat,
  union: { parse: (data) => structure(Envelope, data) },
};
