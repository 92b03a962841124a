// Only bundled, for its size: the validators that report every fault, as ours do.
import typia from "typia";
import type { Delivery } from "../deliveries.js";

export const validateWebhook = typia.createValidate<{ delivery: Delivery }>();
