// Shapes and tags over the classes of a package from release 0.1.1, exported from one package and used in another.
import { build, load } from "./releases";

const OLD = `import { define } from "@attrs-ts/runtime";
@define export class Item { at: Date; }
@define export class Page<Entry> { entries: Entry[]; }
`;

const LIBRARY = `import { define, shape } from "@attrs-ts/runtime";
import { Item, type Page } from "old";
export const Items = shape<Page<Item>>();
@define({ tag: "type" }) export abstract class Entry extends Item {}
@define({ tagValue: "note" }) export class Note extends Entry { id: bigint; }
@define export class Feed { entries: Entry[]; }
`;

const APP = `import * as runtime from "@attrs-ts/runtime";
import { Entry, Feed, Items, Note } from "library";
@runtime.define({ tagValue: "link" }) class Link extends Entry { url: string; }
runtime.registerSubclasses(Entry, [Note, Link]);
const at = "2024-01-02";
const page = runtime.structure(Items, { entries: [{ at }] });
export const year: number = page.entries[0].at.getUTCFullYear();
export const fits = [runtime.is(Items, page), runtime.is(Items, { entries: [] })];
const feed = runtime.structure(Feed, { entries: [{ type: "note", at, id: "1" }, { type: "link", at, url: "u" }] });
export const names = feed.entries.map((entry) => entry.constructor.name);
export const native = runtime.unstructure([feed.entries[0], page], { native: true });
`;

const installed = (name, outputs) =>
  Object.fromEntries(Object.entries(outputs).map(([file, text]) => [`node_modules/${name}/${file}`, text]));

test("a package exports a shape and a tagged parent", async () => {
  const old = installed("old", await build("0.1.1", { "src/index.ts": OLD }, { declaration: true }));
  const library = installed(
    "library",
    await build("today", { ...old, "src/index.ts": LIBRARY }, { declaration: true }),
  );
  const app = await build("today", { ...old, ...library, "src/index.ts": APP });
  const at = new Date("2024-01-02");
  expect(load({ ...old, ...library, ...app }, { ".": "today" })).toEqual({
    year: 2024,
    fits: [true, false],
    names: ["Note", "Link"],
    native: [{ type: "note", at, id: 1n }, { entries: [{ at }] }],
  });
});
