// Published types, with published documents. The compiler says which documents are of their type.
import fs from "node:fs";
import path from "node:path";
import { layers, namedFlavor } from "@protomaps/basemaps";
import { makeProject, ROOT } from "../support/project";

const PACKAGES = ["openapi-types", "@maplibre/maplibre-gl-style-spec", "@types/geojson", "stripe", "@types/node"];
const SETTINGS = { compiler: "7", packages: PACKAGES, options: { types: ["node", "geojson"] } };

const TYPES = `
import type { LayerSpecification } from "@maplibre/maplibre-gl-style-spec";
import type { OpenAPI } from "openapi-types";
import type Stripe from "stripe";
export type Api = OpenAPI.Document;
export type Layer = LayerSpecification;
export type Event = Stripe.Event;
`;

const MAIN = `
import { define } from "@attrs-ts/runtime";
import type { Api, Event, Layer } from "./types.js";
export { structure, tryStructure, unstructure } from "@attrs-ts/runtime";
@define export class ApiFile { value: Api; }
@define export class LayerFile { value: Layer; }
@define export class Webhook { value: Event; }
`;

function apiDocuments() {
  return ["2.0", "3.0", "3.1"].flatMap((version) => {
    const folder = path.join(ROOT, "node_modules/@readme/oas-examples", version, "json");
    const names = fs.readdirSync(folder).filter((name) => name.endsWith(".json"));
    return names.map((name) => ({
      name: `${version}/${name}`,
      type: "Api",
      value: JSON.parse(fs.readFileSync(path.join(folder, name), "utf8")),
    }));
  });
}

function layerDocuments() {
  return layers("protomaps", namedFlavor("light"), { lang: "en" }).map((layer) => ({
    name: layer.id,
    type: "Layer",
    value: JSON.parse(JSON.stringify(layer)),
  }));
}

const DOCUMENTS = [...apiDocuments(), ...layerDocuments()];

/** One line for each document, from the second. As a literal, it must have no key that its type does not name. */
const JUDGE = [
  'import type * as types from "./types.js";',
  ...DOCUMENTS.map(({ type, value }, index) => `const document${index}: types.${type} = ${JSON.stringify(value)};`),
].join("\n");

/** Runs in a process of its own, because Jest's sandbox makes each read of a global slow. */
const ROUND_TRIPS = `
const { structure, unstructure, ...classes } = require("./out/main.js");
const written = require("./documents.json").map(({ name, type, value }) => {
  const Class = classes[type + "File"];
  return { name, read: unstructure(structure(Class, { value })), built: unstructure(new Class({ value })) };
});
console.log(JSON.stringify(written));
`;

let project, compiled, refusedLines: Set<number>;

beforeAll(() => {
  project = makeProject({ "src/types.ts": TYPES, "src/main.ts": MAIN, "round-trips.js": ROUND_TRIPS }, SETTINGS);
  expect(project.attrsTs("build").output).toBe("");
  compiled = require(path.join(project.directory, "out/main.js"));

  const { output } = makeProject({ "src/types.ts": TYPES, "src/judge.ts": JUDGE }, SETTINGS).tsc("--noEmit");
  expect(output).not.toMatch(/^(error|src\/types)/m);
  refusedLines = new Set(Array.from(output.matchAll(/^src\/judge\.ts\((\d+),/gm), (match) => Number(match[1])));
}, 300_000);

test.each([
  ["Api", 20],
  ["Layer", 50],
])("each %s document that the compiler accepts comes back whole", (type, atLeast) => {
  const accepted = DOCUMENTS.filter((each, index) => each.type === type && !refusedLines.has(index + 2));
  expect(accepted.length).toBeGreaterThan(atLeast);
  project.write({ "documents.json": accepted });
  const { stdout, stderr } = project.node("round-trips.js");
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(accepted.map(({ name, value }) => ({ name, read: { value }, built: { value } })));
});

test("a fault deep in a map's expression is reported at its place", () => {
  const value = { id: "a", type: "line", source: "s", paint: { "line-width": ["*", 2, ["abs", "wide"]] } };
  const { issues } = compiled.tryStructure(compiled.LayerFile, { value }).error;
  expect(issues.map((issue) => issue.path.join("."))).toEqual(["value.paint.line-width.2.1"]);
});

describe("Stripe.Event", () => {
  const eventOf = (type: string, object: object) => ({
    value: {
      id: "evt_1",
      object: "event",
      api_version: null,
      created: 1,
      livemode: false,
      pending_webhooks: 0,
      request: null,
      type,
      data: { object },
    },
  });
  const plan = (amount_decimal: string | null) =>
    eventOf("plan.created", {
      id: "plan_1",
      object: "plan",
      active: true,
      amount: 100,
      amount_decimal,
      billing_scheme: "per_unit",
      created: 1,
      currency: "eur",
      interval: "month",
      interval_count: 1,
      livemode: false,
      metadata: { team: "a" },
      meter: null,
      nickname: null,
      product: "prod_1",
      tiers_mode: null,
      transform_usage: null,
      trial_period_days: null,
      usage_type: "licensed",
    });

  test("an event comes back whole", () => {
    expect(compiled.unstructure(compiled.structure(compiled.Webhook, plan(null)))).toEqual(plan(null));
  });

  test("only data that reaches the class which Stripe does not export fails", () => {
    expect(() => compiled.tryStructure(compiled.Webhook, plan("100"))).toThrow(
      /^JSON cannot carry Webhook\.value\.data\.object\.amount_decimal: DecimalImpl cannot be constructed/,
    );
  });
});
