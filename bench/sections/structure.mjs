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

const SHAPE = "attrs-ts, `shape`";

export const structure = timedSection({
  rows: [
    // sury hands back the shipment's lists of strings without copying them.
    row("shipment", ["zod compiled", "typia"]),
    row("union", ["zod compiled", "typia", "sury"]),
    row("webhooks", ["typia"], "attrs-ts, webhook types"),
    {
      ...row("shipment", ["zod compiled", "typia"], SHAPE),
      id: "structure/shape/structure",
      measure: "shipment as interfaces: `structure` ÷ the fastest peer that copies",
      aim: 1,
    },
    {
      ...row("shipment", ["typia"], SHAPE),
      id: "structure/shape/is",
      measure: "shipment as interfaces: `is` ÷ typia's",
      operation: "is",
      aim: 1,
    },
  ],
  bystanders: { shipment: ["by hand", "sury", "zod", "valibot"], union: ["zod", "valibot"] },
});
