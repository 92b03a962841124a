import type { Operations, Subject } from "../models.js";
import { Flat, Shipment } from "./hand-classes.js";
import { readOrder, type Issue, type Order } from "./hand-order.js";

const order: Operations<Order> = {
  parse(data) {
    const issues: Issue[] = [];
    const value = readOrder(data, issues);
    if (!value) throw new TypeError(issues[0].message);
    return value;
  },
  refuse(data) {
    const issues: Issue[] = [];
    return readOrder(data, issues) ? undefined : issues;
  },
};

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

export const subject: Subject = { order, shipment, flat };
