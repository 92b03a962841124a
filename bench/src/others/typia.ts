import typia from "typia";
import type { PlainEnvelope } from "./generated/union.js";
import type { Shipment, Subject } from "../models.js";
import { cloneWebhook } from "./typia-webhooks.js";

// `isClone` is typia's fastest way to check and copy. It says nothing about what was wrong.
// It has no order, since typia neither fills in a default nor makes a Date of a string.
const shipment = typia.misc.createIsClone<Shipment>();
const isShipment = typia.createIs<Shipment>();
const union = typia.misc.createIsClone<PlainEnvelope>();

function refuse(): never {
  throw new TypeError("invalid");
}

export const subject: Subject = {
  shipment: { parse: (data) => shipment(data) ?? refuse(), is: (value) => isShipment(value) },
  union: { parse: (data) => union(data) ?? refuse() },
  webhooks: { parse: (data) => cloneWebhook(data) ?? refuse() },
};
