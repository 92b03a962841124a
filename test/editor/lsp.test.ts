import fs from "node:fs";
import path from "node:path";
import { LanguageServer } from "../support/language-server";
import { makeProject, PLUGIN } from "../support/project";
import { SHOP } from "./shop";

const [ITEM, BOOK, MAIN, DRAFT] = ["item", "book", "main", "draft"].map((name) => `src/${name}.ts`);
const IMPORT = 'import { define, field, frozen } from "@attrs-ts/runtime";\n';
const DEFINE = 'import { define } from "@attrs-ts/runtime";\n';
const COMMAND = [process.execPath, "node_modules/@attrs-ts/transformer/dist/cli/main.js", "lsp", "--stdio"];

const make = (files) => makeProject(files, { compiler: "7", options: { lib: ["ES2015"] } });
const oneLine = (text) => text.replace(/\s+/g, " ");

describe("the server that init gives VS Code", () => {
  let project;
  let server: LanguageServer;
  const offers = async (name, snippet) => (await server.ask("completion", name, snippet)).items;
  const names = async (name, snippet) =>
    (await offers(name, snippet)).map(({ label }) => label.replace(/\?$/, "")).sort();
  const resolve = async (name, snippet, wanted) =>
    server.request(
      "completionItem/resolve",
      (await offers(name, snippet)).find(({ label }) => label.replace(/\?$/, "") === wanted),
    );
  const hover = async (name, snippet) => oneLine((await server.ask("hover", name, snippet)).contents.value);

  beforeAll(async () => {
    project = make({ ...SHOP, [DRAFT]: "export {};\n" });
    expect(project.attrsTs("init").status).toBe(0);
    const tsdk = JSON.parse(project.read(".vscode/settings.json"))["js/ts.tsdk.path"];
    server = new LanguageServer(project.directory, [path.join(project.directory, tsdk, "tsc"), "--lsp", "--stdio"]);
    expect((await server.start()).positionEncoding).toBe("utf-16");
    await server.open(MAIN);
  });
  afterEach(async () => {
    await server.open(DRAFT, "export {};\n");
    expect(server.failures.splice(0)).toEqual([]);
  });
  afterAll(async () => expect(await server.stop()).toBe(0));

  test("right code has no errors, whether or not the classes' files are open", async () => {
    expect(await server.problems(MAIN)).toEqual([]);
    for (const name of [ITEM, BOOK]) {
      await server.open(name);
      expect(await server.problems(name)).toEqual([]);
    }
    await server.close(BOOK);
    expect(await server.problems(MAIN)).toEqual([]);
    await server.open(BOOK);
  });

  test("the compiler's errors and ours stand at the right place, once, and follow the typing", async () => {
    const source = `${IMPORT}@frozen
export class A {
  /* 😀 */ x: Missing;
  y: number = field({ defualt: 1 });
}
@define
export class B { n: number } /* é😀 */ new B({ n: "1" });
const unused = 1;
`.replaceAll("\n", "\r\n");
    await server.open(DRAFT, source);
    expect(await server.problems(DRAFT)).toEqual([
      expect.stringMatching(/^\d+ y: number = field\({ «defualt»: 1 }\);$/),
      "2304 /* 😀 */ x: «Missing»;",
      '2322 export class B { n: number } /* é😀 */ new B({ «n»: "1" });',
      "6133 const «unused» = 1;",
    ]);
    const { items } = await server.ask("diagnostic", DRAFT);
    expect(items[0]).toMatchObject({ source: "attrs-ts", severity: 1, message: expect.stringContaining("'default'") });
    const [{ location }] = items[2].relatedInformation;
    expect(server.show(location.uri, location.range)).toContain("{ «n»: number }");

    await server.open(DRAFT, source.replace("Missing", "string").replace("defualt", "default").replace('"1"', "1"));
    expect(await server.problems(DRAFT)).toEqual(["6133 const «unused» = 1;"]);
  });

  test.each(["y: ", "y: Map<string, ", "y: { a: }", "y?: number = field({ converter: f(v => v.) })", "m() { this. }"])(
    "a class keeps its constructor while `%s` is typed in it",
    async (typed) => {
      await server.open(
        DRAFT,
        `${IMPORT}@define\nclass A {\n  x: number;\n  ${typed}\n}\nnew A({ x: "1" }).equals(1);\n`,
      );
      const problems = await server.problems(DRAFT);
      expect(problems.filter((problem) => problem.includes("new A"))).toEqual(['2322 new A({ «x»: "1" }).equals(1);']);
      expect(problems).toContainEqual(expect.stringMatching(/^1\d{3} /));
    },
  );

  test("requests that overtake each other while a class is typed end in the right answer", async () => {
    const typed = `@frozen({ order: true })
export class A<T> {
  /** Doc. */ x?: Map<string, T> = field({ converter: (v: T[]) => new Map(v.map((t) => ["", t])), alias: "k", eq: false });
  y = 1
}`;
    const codes = [];
    for (let length = 1; length < typed.length; length += 7) {
      await server.open(DRAFT, IMPORT + typed.slice(0, length) + (length % 2 ? "\n}\n" : ""));
      const asked = server.ask("diagnostic", DRAFT).then(
        () => 0,
        ({ code }) => code,
      );
      codes.push(length % 3 ? asked : await asked);
    }
    // The protocol's codes for an answer that an edit has outdated.
    expect((await Promise.all(codes)).filter((code) => ![0, -32801, -32802].includes(code))).toEqual([]);
    await server.open(DRAFT, `${IMPORT + typed}\ndefine;\nnew A({ k: [1] }).lt(new A());`);
    expect(await server.problems(DRAFT)).toEqual([]);
  });

  test("the options object offers its keys, inherited ones too, with the fields' doc comments", async () => {
    await server.open(
      DRAFT,
      'import { evolve } from "@attrs-ts/runtime";\nimport { Book } from "./book";\nevolve(new Book({ }), {  });',
    );
    for (const place of ["Book({ ‸", "), { ‸"]) {
      expect(await names(DRAFT, place)).toEqual(["code", "inStock", "pages", "price", "title", "weight"]);
      expect((await resolve(DRAFT, place, "title")).documentation.value).toContain("What the label says.");
      expect((await resolve(DRAFT, place, "pages")).documentation.value).toContain("Of the last edition.");
    }
  });

  test("reserved members and the runtime's internals are not offered, and an import lands among the imports", async () => {
    const source = `${DEFINE}\n@define\nexport class A { x: number }\nnew A({ x: 1 })[""];\nlet y: Fla;\nnew Pric`;
    await server.open(DRAFT, source);
    expect(await names(MAIN, "item.‸equals")).toEqual([
      "describe",
      "equals",
      "price",
      "stock",
      "title",
      "toJSON",
      "toString",
      "weight",
    ]);
    expect(await names(DRAFT, '["‸"]')).toEqual(["equals", "toJSON", "toString", "x"]);
    expect(await names(DRAFT, "Fla‸")).not.toContain("Flat");
    const { additionalTextEdits } = await resolve(DRAFT, "new Pric‸", "Price");
    expect(server.edited(DRAFT, additionalTextEdits)).toBe(
      source.replace(DEFINE, `${DEFINE}import { Price } from "./item";\n`),
    );
  });

  test("hovers and signature help read as if the constructors were written by hand", async () => {
    const keys =
      "title: string; price?: Price | undefined; code?: string | undefined; inStock?: number | undefined; " +
      "weight?: string | number | undefined;";
    expect(await hover(MAIN, "new ‸Item")).toContain(`Item(init: { ${keys} }): Item`);
    expect(await hover(MAIN, "‸spread")).not.toContain("~attrs");
    for (const key of ['‸title: "Emma', '‸title: "Pers'])
      expect(await hover(MAIN, key)).toContain("What the label says.");
    expect(server.show(ITEM, (await server.ask("hover", ITEM, "‸right")).range)).toBe("«right»: T;");
    const [{ label, parameters }] = (await server.ask("signatureHelp", ITEM, "new Item({ ‸")).signatures;
    // The server prints the doc comments of any parameter's type.
    expect([label, parameters[0].label].map((text) => text.replace(/ \/\*\*.*?\*\/ /g, ""))).toEqual([
      `Item(init: { ${keys} }): Item`,
      `init: { ${keys} }`,
    ]);

    await server.open(
      DRAFT,
      'import { sample } from "./item";\n/** Like {@link sample}. */\nexport const other = sample;',
    );
    expect(await hover(DRAFT, "‸other")).toContain("item.ts#35,14-35,20)");
  });

  test.each([
    ["new ‸Book", "export class «Book» extends Item {"],
    ["item.‸equals", "export class «Item» {"],
    ['‸title: "Emma', "«title»: string;"],
    ['‸code: "c"', 'private «_code»: string = "";'],
    ["‸inStock", '«stock»: number = field({ alias: "inStock", default: 0 });'],
  ])("the definition of %s", async (snippet, expected) => {
    const found = await server.ask("definition", MAIN, snippet);
    expect(found.map((each) => server.show(each.targetUri, each.targetSelectionRange))).toEqual([expected]);
  });

  test("the references of a field and of its key are the same", async () => {
    const references = async (name, snippet, includeDeclaration) =>
      (await server.ask("references", name, snippet, { context: { includeDeclaration } }))
        .map(({ uri, range }) => `${server.name(uri)}:${range.start.line + 1} ${server.document(uri).getText(range)}`)
        .sort();
    const keys = [`${ITEM}:35 code`, `${MAIN}:7 code`, `${MAIN}:9 code`];
    expect(await references(ITEM, "‸_code", true)).toEqual([`${ITEM}:19 _code`, ...keys]);
    expect(await references(MAIN, '‸code: "b"', false)).toEqual(keys);
    const highlights = await server.ask("documentHighlight", ITEM, "‸title");
    expect(highlights.map(({ range }) => range.start.line + 1)).toEqual([16, 24, 35]);
  });

  describe("rename", () => {
    test.each([
      [ITEM, "‸title: string"],
      [MAIN, '‸title: "Pers'],
    ])("a field and its keys, from %s", async (name, snippet) => {
      expect(await server.rename(name, snippet, "label")).toEqual({
        [ITEM]: [
          "label: string;",
          "return this.label;",
          'export const sample = new Item({ label: "pen", code: "p" });',
        ],
        [BOOK]: ['override label: string = "untitled";'],
        [MAIN]: [
          "export const item = new Item({ label: title, inStock: 2, price: new Price({ amount: 5 }) });",
          'export const book = new Book({ label: "Emma", code: "b", inStock: 1 });',
          'export const novel = new Novel({ label: "Ulysses" });',
          'export const later = evolve(book, { label: "Persuasion", code: "c" });',
        ],
      });
    });

    test.each([
      [ITEM, "‸_code", "sku"],
      [ITEM, "‸_code", "_sku"],
      [MAIN, '‸code: "b"', "sku"],
    ])("a field keeps its underscore, from %s %s to %s", async (name, snippet, newName) => {
      const { placeholder, range } = await server.ask("prepareRename", name, snippet);
      expect([placeholder, server.document(name).getText(range)]).toEqual(["code", "code"]);
      expect(await server.rename(name, snippet, newName)).toEqual({
        [ITEM]: ['private _sku: string = "";', expect.stringContaining('sku: "p"')],
        [MAIN]: [expect.stringContaining(' sku: "b"'), expect.stringContaining(' sku: "c"')],
      });
    });

    test("a field and its alias are renamed apart", async () => {
      expect(await server.rename(ITEM, "‸stock", "count")).toEqual({
        [ITEM]: ['count: number = field({ alias: "inStock", default: 0 });'],
        [MAIN]: [expect.stringContaining("item.count > 0")],
      });
      for (const [name, snippet] of [
        [MAIN, "‸inStock"],
        [ITEM, "in‸Stock"],
      ])
        expect(await server.rename(name, snippet, "count")).toEqual({
          [ITEM]: ['stock: number = field({ alias: "count", default: 0 });'],
          [MAIN]: [expect.stringContaining("count: 2"), expect.stringContaining("count: 1")],
        });
    });

    test("a type is renamed once in each place, and a generated member not at all", async () => {
      expect(await server.rename(ITEM, "‸Cents", "Minor")).toEqual({
        [ITEM]: ["export type Minor = number;", "amount: Minor = field({ validator: v.ge(0) });"],
        [BOOK]: ['import { Item, type Minor } from "./item";', "pages: Minor = 1;"],
      });
      expect((await server.rename(ITEM, "class ‸Item", "Ware"))[ITEM]).toEqual([
        "export class Ware {",
        expect.stringContaining("new Ware("),
      ]);
      await expect(server.ask("prepareRename", MAIN, "‸equals")).rejects.toThrow("'equals' is generated");
    });

    test("a file takes its imports along", async () => {
      const files = [{ oldUri: server.uri(ITEM), newUri: server.uri("src/ware.ts") }];
      const texts = server.applied(await server.request("workspace/willRenameFiles", { files }));
      expect(texts[BOOK]).toBe(SHOP[BOOK].replace("./item", "./ware"));
    });
  });

  test("outline, folding, formatting, colours, hints and lenses show only the source", async () => {
    const source = `${IMPORT}@frozen\nexport class A {\n  x:number\n  y = 1;\n}\nconst  a = new A({ x: 1 }).y;\n`;
    await server.open(DRAFT, source);
    const outline = await server.ask("documentSymbol", DRAFT);
    expect(outline.find(({ name }) => name === "A").children.map(({ name }) => name)).toEqual(["x", "y"]);
    expect((await server.ask("foldingRange", DRAFT)).map(({ startLine }) => startLine)).toEqual([2, 6]);
    const edits = await server.ask("formatting", DRAFT, undefined, { options: { tabSize: 2, insertSpaces: true } });
    expect(server.edited(DRAFT, edits)).toBe(source.replace("x:n", "x: n").replace("const  a", "const a"));

    const { data } = await server.ask("semanticTokens/full", DRAFT);
    const words = [];
    for (let [index, line, column] = [0, 0, 0]; index < data.length; index += 5) {
      [line, column] = [line + data[index], (data[index] ? 0 : column) + data[index + 1]];
      words.push(source.split("\n")[line].substr(column, data[index + 2]));
    }
    expect(words).toEqual(["A", "x", "y", "a", "A", "x", "y"]);
    const range = { start: { line: 0, character: 0 }, end: { line: 7, character: 0 } };
    const hints = await server.ask("inlayHint", DRAFT, undefined, { range });
    expect(hints.map(({ position }) => server.show(DRAFT, { start: position, end: position }))).toEqual([
      "const  a«» = new A({ x: 1 }).y;",
    ]);
    const lenses = await server.ask("codeLens", DRAFT);
    const lens = await server.request(
      "codeLens/resolve",
      lenses.find(({ range }) => range.start.line === 2),
    );
    expect(lens.command.arguments[2].map(({ uri, range }) => server.show(uri, range))).toEqual([
      "const  a = new «A»({ x: 1 }).y;",
    ]);

    const symbols = async (query) =>
      (await server.request("workspace/symbol", { query })).map(({ location }) =>
        server.show(location.uri, location.range),
      );
    expect([await symbols("equals"), await symbols("right")]).toEqual([[], ["«right»: T;"]]);
  });

  test("fixes and the call hierarchy work below a class", async () => {
    const source = `${IMPORT}@frozen\nexport class A { x: number }\nexport function make() { return new Pair(1, 2); }\nmake();\n`;
    await server.open(DRAFT, source);
    const diagnostics = (await server.ask("diagnostic", DRAFT)).items.filter(({ code }) => code === 2304);
    const act = async (context) => {
      const [{ edit }] = await server.ask("codeAction", DRAFT, undefined, { range: diagnostics[0].range, context });
      return server.applied(edit)[DRAFT];
    };
    expect(await act({ diagnostics })).toBe(source.replace(IMPORT, `${IMPORT}import { Pair } from "./item";\n`));
    expect(await act({ diagnostics: [], only: ["source.organizeImports"] })).toBe(
      source.replace("define, field, ", ""),
    );

    const [item] = await server.ask("prepareCallHierarchy", DRAFT, "‸make");
    const [{ fromRanges }] = await server.request("callHierarchy/incomingCalls", { item });
    expect(fromRanges.map((range) => server.show(DRAFT, range))).toEqual(["«make»();"]);
  });

  test("a pinned class is signed afresh, and its region cannot be renamed", async () => {
    project.write({ "src/pinned.ts": `${DEFINE}@define\nexport class Pinned {\n  x: number;\n}\n` });
    expect(project.attrsTs("pin", "src/pinned.ts").status).toBe(0);
    const stale = project.read("src/pinned.ts").replace("class Pinned {", "class Pinned {\n  y: string;");
    await server.open("src/pinned.ts", `${stale}new Pinned({ x: 1, y: "" });\n`);
    expect(await server.problems("src/pinned.ts")).toEqual([]);
    await expect(server.ask("prepareRename", "src/pinned.ts", "  ‸equals(")).rejects.toThrow(
      "`attrs-ts pin` wrote this",
    );
  });

  test("a warning shows as one, in a file with no annotated class too", async () => {
    await server.open(
      DRAFT,
      'import { Item } from "./item";\nexport class Gift extends Item {\n  override stock = 1;\n}\n',
    );
    const { items } = await server.ask("diagnostic", DRAFT);
    expect(items).toEqual([expect.objectContaining({ source: "attrs-ts", severity: 2 })]);
  });

  test("an edit to a distant type changes our own errors", async () => {
    project.write({
      "src/rank.ts": "export type Rank = number;\n",
      "src/ranks.ts": 'export type { Rank } from "./rank";\n',
    });
    await server.open("src/rank.ts");
    await server.open(
      DRAFT,
      'import { frozen } from "@attrs-ts/runtime";\nimport type { Rank } from "./ranks";\n@frozen({ order: true })\nexport class A { rank: Rank }\n',
    );
    await server.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: server.uri("src/ranks.ts"), type: 1 }] });
    expect(await server.problems(DRAFT)).toEqual([]);
    await server.open("src/rank.ts", "export type Rank = Set<number>;\n");
    const { items } = await server.ask("diagnostic", DRAFT);
    expect(items).toEqual([expect.objectContaining({ source: "attrs-ts", message: expect.stringContaining("order") })]);
  });
});

test("attrs-ts lsp follows referenced projects, their defaults and the disk", async () => {
  const config = (defaults, more = {}) => ({
    compilerOptions: {
      strict: true,
      lib: ["ES2015"],
      module: "nodenext",
      types: [],
      composite: true,
      outDir: "out",
      plugins: [{ ...PLUGIN, defaults }],
    },
    ...more,
  });
  const [LIB, APP, OTHER] = ["lib/point.ts", "app/main.ts", "other/spot.ts"];
  const point = `${DEFINE}import type { Unit } from "./unit";\n@define\nexport class Point {\n  x: Unit;\n}\n`;
  const project = make({
    "tsconfig.json": { files: [], references: [{ path: "lib" }, { path: "app" }, { path: "other" }] },
    "lib/tsconfig.json": config({ order: true }),
    "lib/unit.ts": "export type Unit = number;\n",
    [LIB]: point,
    "app/tsconfig.json": config({}, { references: [{ path: "../lib" }] }),
    [APP]: 'import { Point } from "../lib/point";\nconst p = new Point({ x: 1 });\np.lt(p);\n',
    "other/tsconfig.json": config({}, { references: [{ path: "../lib" }] }),
    [OTHER]: `${DEFINE}import { Point } from "../lib/point";\n@define\nclass Spot extends Point {}\nnew Spot({ x: 2 });\n`,
  });
  const server = new LanguageServer(project.directory, COMMAND);
  const save = (name, content, type = 2) => {
    if (content === undefined) fs.rmSync(path.join(project.directory, name));
    else project.write({ [name]: content });
    return server.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: server.uri(name), type }] });
  };
  try {
    await server.start();
    await server.open(APP);
    expect(await server.problems(APP)).toEqual([]);
    expect(await server.rename(APP, "‸x: 1", "across")).toEqual({
      [LIB]: ["across: Unit;"],
      [APP]: ["const p = new Point({ across: 1 });"],
      [OTHER]: ["new Spot({ across: 2 });"],
    });

    await save("lib/tsconfig.json", config({}));
    expect(await server.problems(APP)).toEqual(["2339 p.«lt»(p);"]);
    await save(LIB, undefined, 3);
    expect(await server.problems(APP)).toEqual([expect.stringMatching(/^2307 /)]);
    await save(LIB, point.replace("@define", "@define({ order: true })"), 1);
    expect(await server.problems(APP)).toEqual([]);
    await save("lib/unit.ts", "export type Unit = string;\n");
    expect(await server.problems(APP)).toEqual(["2322 const p = new Point({ «x»: 1 });"]);
    expect(server.failures).toEqual([]);
  } finally {
    expect(await server.hangUp()).toBe(1);
  }
});

test("in a large project the imported classes are signed at once, and all others before a rename", async () => {
  const subclass = (index) =>
    `${DEFINE}import { Base } from "./base";\n@define\nexport class Sub extends Base {}\nnew Sub({ id: ${index} });\n`;
  const project = make({
    ...Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`src/sub${index}.ts`, subclass(index)])),
    "src/base.ts": `${DEFINE}@define\nexport class Base { id: number }\n`,
    "src/use.ts": 'import { Sub } from "./sub99";\nnew Sub({ id: 1 }).equals(1);\n',
  });
  const server = new LanguageServer(project.directory, COMMAND);
  try {
    await server.start();
    await server.open("src/use.ts");
    const [problems, renamed] = await Promise.all([
      server.problems("src/use.ts"),
      server.rename("src/use.ts", "‸id", "key"),
    ]);
    expect([problems, Object.keys(renamed).length, server.failures]).toEqual([[], 202, []]);
  } finally {
    await server.stop();
  }
});

test("attrs-ts lsp refuses to start without --stdio, or on TypeScript 6", () => {
  expect(make({}).attrsTs("lsp")).toMatchObject({ status: 1, stderr: expect.stringContaining("attrs-ts lsp --stdio") });
  const stderr = expect.stringContaining("lsp is for TypeScript 7");
  expect(makeProject({}).attrsTs("lsp", "--stdio")).toMatchObject({ status: 1, stdout: "", stderr });
});
