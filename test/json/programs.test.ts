// Whole programs: the examples, the stored documents, and JSON through a compiled package. One compile serves all.
import fs from "node:fs";
import path from "node:path";
import { printedLines, promisedLines } from "../support/printed";
import { makeProject, readFiles, ROOT, writeFiles } from "../support/project";

const examples = Object.entries(readFiles(path.join(ROOT, "examples"))).filter(([name]) => /^[\w-]+\.ts$/.test(name));
const stored = readFiles(path.join(ROOT, "fixtures/stored/json"));

const OPEN_STORED = `
import assert from "node:assert/strict";
import fs from "node:fs";
import { fromJSON } from "@attrs-ts/runtime";
import { Archive, archive } from "./archive.js";

const bytes = fs.readFileSync(process.argv[2]);
const opened = fromJSON(Archive, bytes, { unknownKeys: "reject" });
assert.deepEqual(opened, archive);
assert.deepEqual(JSON.parse(JSON.stringify(opened)), JSON.parse(String(bytes)));
console.log("opened");
`;

const LIBRARY = `
import { define, field } from "@attrs-ts/runtime";

@define({ rename: "snake_case" })
class Author { fullName: string; }

@define({ rename: "snake_case", unknownKeys: "reject" })
export class Entity {
  createdAt: Date;
  author?: Author;
  pinCode?: number = field({ repr: false, json: "read" });
  tags: string[] = field({ converter: (list: string) => list.split(","), encode: (tags) => tags.join(), default: "new" });
  private revision = 0;
  get isNew(): boolean { return this.revision === 0; }
}

@define export class Box<Item> { item: Item; }
@define export class Cat { readonly kind = "cat"; }
@define export class Dog { readonly kind = "dog"; }
export type Pet = Cat | Dog;
`;

const APPLICATION = `
import { define, jsonSchema, structure, tryStructure } from "@attrs-ts/runtime";
import { Box, Entity, Pet } from "library";

@define({ jsonSchema: true })
class Visit extends Entity { dueDate: Box<Date>; pets: Pet[]; }

const data = { created_at: "2030-01-01", author: { full_name: "A" }, tags: "a,b", due_date: { item: "2031-01-01" }, pets: [{ kind: "dog" }] };
const visit = structure(Visit, { ...data, pin_code: 1 });
console.log(visit.dueDate.item.getUTCFullYear(), String(visit.pets), String(visit.author), visit.tags, visit.pinCode);
// → 2031 Dog(kind="dog") Author(fullName="A") [ 'a', 'b' ] 1
console.log(JSON.stringify(visit));
// → {"created_at":"2030-01-01T00:00:00.000Z","author":{"full_name":"A"},"tags":"a,b","due_date":{"item":"2031-01-01T00:00:00.000Z"},"pets":[{"kind":"dog"}]}
const result = tryStructure(Visit, { ...data, author: {}, pin_code: "secret", revision: 1 });
if (!result.ok) console.log(result.error.message);
// → Visit.author.full_name: missing, expected string
// → Visit.pin_code: expected number
// → Visit.revision: unknown key
console.log(String(jsonSchema(Visit).required)); // → created_at,due_date,pets
`;

// Imports as `verbatimModuleSyntax` wants them in CommonJS.
const REQUIRING = `
import runtime = require("@attrs-ts/runtime");
import type { Cat } from "./index.js";

declare const console: { log(text: string): void };
@runtime.define class Basket { cat: Cat; }
console.log(String(runtime.structure(Basket, { cat: {} })));
`;

const NOT_JSON = `
import { define } from "@attrs-ts/runtime";

@define class Button { onClick: () => void; }
@define class Toolbar { buttons: Button[]; }
@define({ json: true }) export class Layout { toolbar: Toolbar; }
`;

let library, libraryBuild, project;

beforeAll(() => {
  // The library is CommonJS and the application an ES module, so they also use two copies of the runtime.
  library = makeProject(
    { "src/index.ts": LIBRARY, "src/requiring.ts": REQUIRING, "src/not-json.ts": NOT_JSON },
    { options: { declaration: true } },
  );
  libraryBuild = library.tspc();
  project = makeProject(
    {
      ...Object.fromEntries(examples.map(([name, text]) => [`src/${name}`, text])),
      "src/archive.ts": stored["archive.ts"],
      "src/open-stored.ts": OPEN_STORED,
      "src/application.ts": APPLICATION,
    },
    { type: "module", packages: ["@types/node", "yaml"] },
  );
  const installed = path.join(project.directory, "node_modules/library");
  fs.cpSync(path.join(library.directory, "out"), installed, { recursive: true });
  writeFiles(installed, { "package.json": { name: "library", main: "index.js" } });
  expect(project.tspc().output).toBe("");
});

test.each([...examples, ["application.ts", APPLICATION]])("%s prints what it says", (name, code) => {
  expect(printedLines(project.node(`out/${name.replace(/ts$/, "js")}`).output)).toEqual(promisedLines(code));
});

test.each(Object.keys(stored).filter((name) => name.endsWith(".json")))("the stored %s opens whole", (name) => {
  expect(project.node("out/open-stored.js", path.join(ROOT, "fixtures/stored/json", name)).output).toBe("opened\n");
});

test("a file that uses require gets the imports of its classes in that style", () => {
  expect(library.node("out/requiring.js").output).toBe('Basket(cat=Cat(kind="cat"))\n');
});

test("json: true finds what a nested class cannot carry", () => {
  expect(libraryBuild.output).toMatch(/^src\/not-json\.ts\(6,\d+\): error .*JSON cannot carry Button\.onClick.*\s*$/);
});
