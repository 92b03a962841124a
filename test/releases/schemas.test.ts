// A JSON Schema across compiled packages: one from release 0.1.1, and one that is built again without its dependant.
import { build, load, type Release } from "./releases";

const library = (limit: number, more = "") => ({
  "src/index.ts": `import { define, field, validators as v } from "@attrs-ts/runtime";
@define class Unit {
  /** As in a recipe. */
  name: string = field({ validator: v.maxLen(${limit}) }); }
@define({ unknownKeys: "reject" }) export class Amount { unit: Unit; size: number = ${limit}; ${more} }
@define({ jsonSchema: true }) export class Item {
  /** In cents. */
  price: number = field({ validator: v.gt(${limit}) }); }
`,
});

const APPLICATION = `import { define } from "@attrs-ts/runtime";
import { Amount, Item } from "library";
export { jsonSchema, schema } from "@attrs-ts/runtime";
export { Item };
@define export class Line extends Item { amount: Amount; }
`;

const installed = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/library/${name}`, text]));

const buildLibrary = async (release: Release, files) => installed(await build(release, files, { declaration: true }));

test("rules and defaults follow a package that is built again", async () => {
  const [first, second] = await Promise.all([
    buildLibrary("today", library(3)),
    buildLibrary("today", library(7, "note?: string;")),
  ]);
  const application = await build("today", { ...first, "src/index.ts": APPLICATION });
  const partsWith = (files) => {
    const { jsonSchema, Line } = load({ ...application, ...files }, { ".": "today" });
    const { properties, $defs } = jsonSchema(Line);
    return [
      properties.price,
      $defs.Unit.properties.name,
      $defs.Amount.properties.size.default,
      $defs.Amount.additionalProperties,
    ];
  };
  const price = { type: "number", description: "In cents." };
  const name = { type: "string", description: "As in a recipe." };
  expect(partsWith(first)).toEqual([{ ...price, exclusiveMinimum: 3 }, { ...name, maxLength: 3 }, 3, false]);
  // The new field is unknown to the dependant, whose schema must not refuse it.
  expect(partsWith(second)).toEqual([{ ...price, exclusiveMinimum: 7 }, { ...name, maxLength: 7 }, 7, undefined]);
});

test("a class from 0.1.1 has a schema in each dialect, and lends its rules to one of today's", async () => {
  const old = await buildLibrary("0.1.1", library(3));
  const application = await build("today", { ...old, "src/index.ts": APPLICATION });
  const { jsonSchema, schema, Item, Line } = load({ ...application, ...old }, { ".": "today" });
  const body = { title: "Item", type: "object", properties: { price: { type: "number" } }, required: ["price"] };
  expect(jsonSchema(Item)).toEqual({ $schema: "https://json-schema.org/draft/2020-12/schema", ...body });
  expect(schema(Item)["~standard"].jsonSchema.input({ target: "openapi-3.0" })).toEqual(body);
  expect(() => jsonSchema(Item, { io: "output" })).toThrow("Item was compiled by attrs-ts 0.1");
  expect(jsonSchema(Line).properties.price).toEqual({ type: "number", exclusiveMinimum: 3, description: "In cents." });
  expect(jsonSchema(Line).$defs.Unit.properties.name.maxLength).toBe(3);

  // The runtime of 0.1.1 makes validators that do not say what they are.
  const mixed = load({ ...application, ...old }, { ".": "today", "node_modules/library": "0.1.1" });
  expect(mixed.jsonSchema(mixed.Line).properties.price).toEqual({ type: "number", description: "In cents." });
});
