import { createRequire } from "node:module";
import { TAGS, type Flat, type Model, type Parcel, type Place, type Shipment } from "./models.js";

export const INPUT_COUNT = 256;

function order(seed: number): unknown {
  return {
    id: seed + 1,
    state: [undefined, "open", "paid"][seed % 3],
    placed: new Date(Date.UTC(2024, 0, 1) + seed * 123_456_789).toISOString(),
    customer: {
      name: `Customer ${seed}`,
      email: `customer${seed}@example.com`,
      phone: seed % 2 === 0 ? `+47 555 ${1000 + seed}` : undefined,
    },
    lines: [0, 1, 2].map((index) => ({
      sku: `${["ABC", "KLM", "XYZ"][index]}-${1000 + seed * 3 + index}`,
      quantity: 1 + ((seed + index) % 20),
      price: seed + index + 0.5,
    })),
    gift: seed % 4 === 0 ? { note: `For guest ${seed}`, wrap: seed % 8 === 0 } : undefined,
    labels: { channel: ["web", "shop"][seed % 2], region: `zone-${seed % 9}` },
  };
}

/** An order's text with a value replaced. The path's keys are joined by dots. */
export function withFault(text: string, path: string, value: unknown): string {
  const data = JSON.parse(text) as Record<string, unknown>;
  const keys = path.split(".");
  const holder = keys.slice(0, -1).reduce((outer, key) => outer[key] as typeof data, data);
  holder[keys[keys.length - 1]] = value;
  return JSON.stringify(data);
}

/** One fault breaks a rule, and the other a type. */
export function withTwoFaults(text: string, seed: number): string {
  return withFault(withFault(text, "customer.email", `nobody ${seed}`), `lines.${seed % 3}.quantity`, String(seed));
}

/** A fault for each rule and type of the order. Every subject must refuse each of them. */
export const ORDER_FAULTS: Record<string, unknown[]> = {
  id: [0, 1.5, "1", undefined],
  state: ["lost"],
  placed: ["soon", "2024-13-01T00:00:00.000Z", 5, undefined],
  customer: [null, undefined],
  "customer.name": ["", "x".repeat(81), 1],
  "customer.email": ["nobody"],
  "customer.phone": [1],
  lines: [[], [1], "none"],
  "lines.2.sku": ["abc-1234"],
  "lines.2.quantity": [0, 1000, 1.5],
  "lines.2.price": [-0.5, "1"],
  gift: [{ note: "a" }, { note: 1, wrap: true }],
  labels: [{ a: 1 }, "none"],
};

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
  const make = model === "webhooks" ? webhooks() : { order, shipment, flat, union }[model];
  return Array.from({ length: INPUT_COUNT }, (_, seed) => JSON.stringify(make(seed)));
}
