import { define, structure } from "@attrs-ts/runtime";
import type { Delivery } from "../deliveries.js";

@define
class Webhook {
  delivery: Delivery;
}

export const parseWebhook = (data: unknown): Webhook => structure(Webhook, data);
