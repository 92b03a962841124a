import type { Operations, Subject } from "../models.js";
import { Flat, Shipment } from "./hand-classes.js";

const shipment: Operations<Shipment> = {
  parse: (data) => Shipment.parse(data),
  construct: (fields) => Shipment.create(fields),
  equals: (a, b) => a.equals(b),
  hashCode: (value) => value.hashCode(),
  compareTo: (a, b) => a.compareTo(b),
  evolve: (value, price) => value.evolve({ price }),
  toPlain: (value) => value.toPlain(),
};

const flat: Operations<Flat> = {
  parse: (data) => Flat.parse(data),
  construct: (fields) => new Flat(fields),
  equals: (a, b) => a.equals(b),
  hashCode: (value) => value.hashCode(),
  compareTo: (a, b) => a.compareTo(b),
  evolve: (value, score) => value.evolve({ score }),
  toPlain: (value) => value.toPlain(),
};

export const subject: Subject = { shipment, flat };
