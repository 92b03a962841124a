// Parsing models that have types and no rules.
import { timedSection } from "../timed.mjs";

const row = (model, against, subject = "attrs-ts") => ({
  id: `structure/${model}`,
  measure: `${model}: \`structure\` ÷ the fastest peer that copies`,
  model,
  operation: "parse",
  subject,
  against,
  limit: 1.1,
});

export const structure = timedSection({
  rows: [
    // sury hands back the shipment's lists of strings without copying them.
    row("shipment", ["zod compiled", "typia"]),
    row("union", ["zod compiled", "typia", "sury"]),
    row("webhooks", ["typia"], "attrs-ts, webhook types"),
  ],
  bystanders: { shipment: ["by hand", "sury", "zod", "valibot"], union: ["zod", "valibot"] },
});
