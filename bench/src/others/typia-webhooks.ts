import typia from "typia";
import type { Delivery } from "../deliveries.js";

export const cloneWebhook = typia.misc.createIsClone<{ delivery: Delivery }>();
