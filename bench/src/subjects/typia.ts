import typia from "typia";
import type { PlainEnvelope } from "../generated/union.js";
import type { Flat, Shipment, Subject } from "../models.js";
import { cloneWebhook } from "./typia-webhooks.js";

// `isClone` is typia's fastest way to check and copy. It says nothing about what was wrong.
const shipment = typia.misc.createIsClone<Shipment>();
const flat = typia.misc.createIsClone<Flat>();
const union = typia.misc.createIsClone<PlainEnvelope>();

function refuse(): never {
  throw new TypeError("invalid");
}

export const subject: Subject = {
  shipment: { parse: (data) => shipment(data) ?? refuse(), toPlain: typia.misc.createClone<Shipment>() },
  flat: { parse: (data) => flat(data) ?? refuse(), toPlain: typia.misc.createClone<Flat>() },
  union: { parse: (data) => union(data) ?? refuse() },
  webhooks: { parse: (data) => cloneWebhook(data) ?? refuse() },
};
