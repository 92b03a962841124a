import { define, structure } from "@attrs-ts/runtime";
import type { Delivery } from "../deliveries.js";
import type { Subject } from "../models.js";

@define
class Webhook {
  delivery: Delivery;
}

export const subject: Subject = { webhooks: { parse: (data) => structure(Webhook, data) } };
