// The generated methods beside the same written by hand.
import { timedSection } from "../timed.mjs";

/** What a user calls, and its name in a subject. */
const OPERATIONS = {
  new: "construct",
  equals: "equals",
  hashCode: "hashCode",
  compareTo: "compareTo",
  evolve: "evolve",
  unstructure: "toPlain",
};

export const operations = timedSection({
  rows: Object.entries(OPERATIONS).flatMap(([name, operation]) =>
    ["shipment", "flat"].map((model) => ({
      id: `operations/${name}/${model}`,
      measure: `${model}: \`${name}\` ÷ by hand`,
      model,
      operation,
      subject: "attrs-ts",
      against: ["by hand"],
      limit: 1.25,
      aim: 1,
    })),
  ),
});
