import { createRequire } from "node:module";
import { TAGS, type Flat, type Model, type Parcel, type Place, type Shipment } from "./models.js";

export const INPUT_COUNT = 256;

function place(seed: number): Place {
  return { street: `${seed} Harbour Road`, city: ["Oslo", "Lima", "Kyoto"][seed % 3], zip: String(10000 + seed * 7) };
}

function parcel(seed: number): Parcel {
  return { code: `P-${seed}`, grams: 100 + seed, fragile: seed % 2 === 0, tags: ["bulk", `zone-${seed % 9}`] };
}

function shipment(seed: number): Shipment {
  return {
    id: `shipment-${seed}`,
    status: (["new", "sent", "lost"] as const)[seed % 3],
    price: seed + 0.5,
    express: seed % 2 === 0,
    note: seed % 4 === 0 ? null : `leave at door ${seed}`,
    from: place(seed),
    to: place(seed + 1),
    parcels: [0, 1, 2].map((index) => parcel(seed * 3 + index)),
  };
}

function flat(seed: number): Flat {
  return {
    id: seed,
    name: `name ${seed}`,
    email: `user${seed}@example.com`,
    score: seed + 0.25,
    active: seed % 2 === 0,
  };
}

function union(seed: number): unknown {
  const kind = TAGS[(seed * 7) % TAGS.length];
  return { event: { kind, at: seed, [`${kind}Detail`]: `detail ${seed}` } };
}

function webhooks(): (seed: number) => unknown {
  const sets = createRequire(import.meta.url)("@octokit/webhooks-examples") as { name: string; examples: unknown[] }[];
  // The first example of each event is invalid.
  const valid = sets
    .filter(({ name }) => ["push", "issues", "star", "release"].includes(name))
    .flatMap(({ name, examples }) => examples.slice(1).map((payload) => ({ delivery: { name, payload } })));
  return (seed) => valid[seed % valid.length];
}

export function inputTexts(model: Model): string[] {
  const make = model === "webhooks" ? webhooks() : { shipment, flat, union }[model];
  return Array.from({ length: INPUT_COUNT }, (_, seed) => JSON.stringify(make(seed)));
}
