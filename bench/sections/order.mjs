// The headline: an order with rules, a date, a default and nested classes, as a service declares it.
import { timedSection } from "../timed.mjs";

const UNGUARDED = "attrs-ts, `onSet: false`";
const FROZEN = "attrs-ts, frozen";
const GUARDED = "attrs-ts, guarded";
const WITH_PARENT = "attrs-ts, with a parent";

const PEERS = ["zod compiled", "zod", "sury", "valibot"];
/** They take several times as long as the others, so no row needs them. */
const SLOW_PEERS = ["effect", "class-validator"];

const row = (id, measure, operation, subject, against, limit, aim) => ({
  id: `order/${id}`,
  measure,
  model: "order",
  operation,
  subject,
  against,
  limit,
  aim,
});

export const order = timedSection({
  rows: [
    row("parse/unguarded", "`onSet: false` ÷ the fastest peer", "parse", UNGUARDED, PEERS, 1, 0.7),
    row("parse/frozen", "frozen ÷ the fastest peer", "parse", FROZEN, PEERS, 1.25, 0.9),
    row("parse/guarded", "guarded ÷ zod not compiled", "parse", GUARDED, ["zod"], 1.4, 1),
    row("parse/parent", "with a parent class ÷ without", "parse", WITH_PARENT, [UNGUARDED], 1.15, 1),
    row("refuse/unguarded", "refusing, `onSet: false` ÷ the fastest peer", "refuse", UNGUARDED, PEERS, 1, 0.4),
    row("refuse/frozen", "refusing, frozen ÷ the fastest peer", "refuse", FROZEN, PEERS, 1, 0.4),
    row("refuse/guarded", "refusing, guarded ÷ the fastest peer", "refuse", GUARDED, PEERS, 1, 0.4),
  ],
  bystanders: { order: ["by hand", ...SLOW_PEERS] },
  // The slower format counts, for every subject alike.
  chartOf: ({ "order, parse": { esm, cjs } }) =>
    Object.keys(esm).map((label) => ({
      label,
      nanoseconds: Math.max(esm[label], cjs[label]),
      ours: label.startsWith("attrs-ts"),
    })),
});
