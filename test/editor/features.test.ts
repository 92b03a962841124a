import { makeProject } from "../support/project";
import { Tsserver } from "../support/tsserver";
import { SHOP } from "./shop";

const [ITEM, BOOK, MAIN, DRAFT] = ["item", "book", "main", "draft"].map((name) => `src/${name}.ts`);
const IMPORT = 'import { define, field, frozen } from "@attrs-ts/runtime";\n';
const DEFINE = 'import { define } from "@attrs-ts/runtime";\n';

const textOf = (parts) => parts.map(({ text }) => text).join("");
const oneLine = (text) => text.replace(/\s+/g, " ");

function compiledBase() {
  const source = `${DEFINE}@define\nexport class Base {\n  /** Never reused. */\n  id: number;\n}\n`;
  const project = makeProject({ "src/base.ts": source }, { compiler: "7", options: { declaration: true } });
  project.attrsTs("build");
  return project.read("out/base.d.ts");
}

describe.each(["5.9", "6.0"])("tsserver %s", (compiler) => {
  let server: Tsserver;
  const ask = (command, name, snippet, more = {}) => server.request(command, { ...server.at(name, snippet), ...more });
  const names = async (name, snippet) =>
    (await ask("completionInfo", name, snippet)).entries.map((each) => each.name).sort();

  beforeAll(async () => {
    const files = { ...SHOP, [DRAFT]: "export {};\n" };
    server = new Tsserver(
      makeProject({ ...files, "library/base.d.ts": compiledBase() }, { compiler, options: { lib: ["ES2015"] } })
        .directory,
    );
    await server.open(MAIN);
  });
  afterEach(() => server.open(DRAFT, "export {};\n"));
  afterAll(() => server.close());

  describe("diagnostics", () => {
    test("there are none for right code, whether or not the classes' files are open", async () => {
      expect(await server.problems(MAIN)).toEqual([]);
      for (const name of [ITEM, BOOK]) {
        await server.open(name);
        expect(await server.problems(name)).toEqual([]);
      }
    });

    test("the compiler's and ours stand at the right place, once, and follow the typing", async () => {
      const source = `${IMPORT}@frozen
export class A {
  x: Missing;
  y: number = field({ defualt: 1 });
}
@define
export class B { n: number }
new B({ n: "1" });
const unused = 1;
`;
      await server.open(DRAFT, source);
      expect(await server.problems(DRAFT)).toEqual([
        expect.stringMatching(/^\d+ y: number = field\({ «defualt»: 1 }\);$/),
        "2304 x: «Missing»;",
        '2322 new B({ «n»: "1" });',
        "6133 const «unused» = 1;",
      ]);
      const [ours] = await server.request("semanticDiagnosticsSync", { file: server.path(DRAFT) });
      expect(ours).toMatchObject({ source: "attrs-ts", text: expect.stringContaining("'default'") });

      await server.open(DRAFT, source.replace("Missing", "string").replace("defualt", "default").replace('"1"', "1"));
      expect(await server.problems(DRAFT)).toEqual(["6133 const «unused» = 1;"]);
    });

    test("an error about a key points to its field", async () => {
      await server.open(DRAFT, 'import { Pair, Item } from "./item";\nnew Item({});\nnew Pair(1);\n');
      const found = await server.request("semanticDiagnosticsSync", { file: server.path(DRAFT) });
      expect(found.map(({ relatedInformation: [{ span }] }) => server.show(span.file, span))).toEqual([
        "«title»: string;",
        "«right»: T;",
      ]);
    });

    test("a class can be typed from its first character to its last", async () => {
      const typed = `@frozen({ order: true })
export class A<T> extends Object {
  /** Doc. */ x?: Map<string, T> = field({ converter: (v: T[]) => new Map(), alias: "k" });
  y = 1
}`;
      for (let length = 1; length <= typed.length; length += compiler === "6.0" ? 5 : 23) {
        // An editor closes a brace as soon as it is opened.
        const text = IMPORT + typed.slice(0, length) + (length % 2 ? "\n}\n" : "");
        await server.open(DRAFT, text);
        for (const { start, end } of await server.request("semanticDiagnosticsSync", { file: server.path(DRAFT) })) {
          expect(end.line).toBeLessThanOrEqual(text.split("\n").length);
          expect(start.line).toBeGreaterThan(0);
        }
      }
      expect(server.failures()).toEqual([]);
    });
  });

  test.each([
    "y: ",
    "y: Map<string, ",
    "y: { a: }",
    "y = new Map<string, >()",
    "y?: number = field({ converter: f(v => v.) })",
    "m() { this. }",
  ])("a class keeps its constructor while `%s` is typed in it", async (typed) => {
    await server.open(
      DRAFT,
      `${IMPORT}@define\nclass A {\n  x: number;\n  ${typed}\n}\nnew A({ x: "1" }).equals(1);\n`,
    );
    const outside = (await server.problems(DRAFT)).filter((problem) => problem.includes("new A"));
    expect(outside).toEqual(['2322 new A({ «x»: "1" }).equals(1);']);
  });

  describe("completion and help", () => {
    test("the options object offers its keys, with the fields' doc comments", async () => {
      await server.open(
        DRAFT,
        `import { evolve } from "@attrs-ts/runtime";
import { Book } from "./book";
evolve(new Book({ }), {  });`,
      );
      for (const place of ["Book({ ‸", "), { ‸"]) {
        expect(await names(DRAFT, place)).toEqual(["code", "inStock", "pages", "price", "title", "weight"]);
        const details = await ask("completionEntryDetails", DRAFT, place, { entryNames: ["title", "pages"] });
        expect(details.map(({ documentation }) => textOf(documentation))).toEqual([
          "What the label says.",
          "Of the last edition.",
        ]);
      }
    });

    test("a key that is inherited from a package has its doc comment", async () => {
      await server.open(
        DRAFT,
        `${DEFINE}import { Base } from "../library/base";\n@define\nclass Sub extends Base {}\nnew Sub({ id: 1 });\nnew Sub({  });`,
      );
      expect((await ask("quickinfo", DRAFT, "‸id: 1")).documentation).toBe("Never reused.");
      const [{ documentation }] = await ask("completionEntryDetails", DRAFT, "{ ‸ })", { entryNames: ["id"] });
      expect(textOf(documentation)).toBe("Never reused.");
    });

    test("reserved members and the runtime's internals are not offered", async () => {
      await server.open(DRAFT, 'import { Item, sample } from "./item";\nItem.name;\nsample[""];\nlet x: Fla;');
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
      for (const place of ["Item.‸name", '["‸"]']) {
        const offered = await names(DRAFT, place);
        expect(offered.length).toBeGreaterThan(5);
        expect(offered.filter((name) => name.includes("~"))).toEqual([]);
      }
      expect(await names(DRAFT, "Fla‸")).not.toContain("Flat");
    });

    test.each(["x: ‸", "x: string | P‸", "x: Pri‸", "x: Array<‸"])("types are offered after `%s`", async (typed) => {
      await server.open(DRAFT, `${IMPORT}interface Prize {}\n@frozen\nclass A {\n  ${typed.replace("‸", "")}\n}\n`);
      expect(await names(DRAFT, typed)).toContain("Prize");
    });

    test("an auto-import below a class lands among the imports", async () => {
      const source = `${DEFINE}\n@define\nexport class A { x: number }\nnew Pric`;
      await server.open(DRAFT, source);
      const { entries, optionalReplacementSpan } = await ask("completionInfo", DRAFT, "new Pric‸");
      expect(server.slice(DRAFT, optionalReplacementSpan)).toBe("Pric");
      const entryNames = entries.filter(({ name }) => name === "Price");
      const [{ codeActions }] = await ask("completionEntryDetails", DRAFT, "new Pric‸", { entryNames });
      expect(server.applied(codeActions[0].changes)).toEqual({
        [DRAFT]: source.replace(DEFINE, `${DEFINE}import { Price } from "./item";\n`),
      });
    });

    test("signature help has the doc comments of the class and its fields", async () => {
      const help = async (name, snippet) => {
        const { items, applicableSpan } = await ask("signatureHelp", name, snippet);
        const parameters = items[0].parameters.map((each) => [each.name, textOf(each.documentation)]);
        return [server.slice(name, applicableSpan), textOf(items[0].documentation), ...parameters];
      };
      expect(await help(ITEM, "new Item({ ‸")).toEqual([
        '{ title: "pen", code: "p" }',
        "Something for sale.",
        ["init", "- `title`: What the label says.\n- `price`: Without tax."],
      ]);
      expect((await help(MAIN, "new Book(‸")).at(-1)[1]).toMatch(/label says[^]*last edition/);
      expect(await help(MAIN, "new Pair(‸")).toEqual(["1, 2", "", ["left", "Goes first."], ["right", ""]]);
    });

    test("hovers read as if the constructors were written by hand", async () => {
      const hover = async (snippet) => oneLine((await ask("quickinfo", MAIN, snippet)).displayString);
      const keys =
        "title: string; price?: Price | undefined; code?: string | undefined; inStock?: number | undefined; " +
        "weight?: string | number | undefined;";
      expect(await hover("new ‸Item")).toContain(`new Item(init: { ${keys} }): Item`);
      expect(await hover("new ‸Book")).toContain(`new Book(init: { ${keys} pages?: number | undefined; }): Book`);
      expect(await hover("‸evolve(book")).toContain("(instance: Book, changes?:");
      expect(await hover("‸spread")).toBe(
        "const spread: { title: string; price?: Price; stock: number; weight?: number; }",
      );
      expect((await ask("quickinfo", MAIN, '‸title: "Pers')).documentation).toBe("What the label says.");
      const field = await ask("quickinfo", ITEM, "‸currency");
      expect([field.displayString, server.slice(ITEM, field)]).toEqual([
        "(property) Price.currency: string",
        "currency",
      ]);
    });
  });

  describe("navigation", () => {
    test.each([
      ["new ‸Item", "export class «Item» {"],
      ["new ‸Book", "export class «Book» extends Item {"],
      ["item.‸equals", "export class «Item» {"],
      ['‸title: "Emma', "«title»: string;"],
      ['‸code: "c"', 'private «_code»: string = "";'],
      ["‸inStock", '«stock»: number = field({ alias: "inStock", default: 0 });'],
      ["‸amount", "«amount»: Cents = field({ validator: v.ge(0) });"],
    ])("the definition of %s", async (snippet, expected) => {
      const { definitions } = await ask("definitionAndBoundSpan", MAIN, snippet);
      for (const found of [definitions, await ask("definition", MAIN, snippet)])
        expect(found.map((each) => server.show(each.file, each))).toEqual([expected]);
    });

    test("the references of a field and of its key are the same", async () => {
      for (const [name, snippet] of [
        [ITEM, "‸_code"],
        [MAIN, '‸code: "b"'],
      ]) {
        const { refs } = await ask("references", name, snippet);
        expect(
          refs.map((each) => `${server.name(each.file)}:${each.start.line} ${server.slice(each.file, each)}`).sort(),
        ).toEqual([`${ITEM}:19 _code`, `${ITEM}:35 code`, `${MAIN}:7 code`, `${MAIN}:9 code`]);
      }
      const [{ highlightSpans }] = await ask("documentHighlights", ITEM, "‸title", {
        filesToSearch: [server.path(ITEM)],
      });
      expect(highlightSpans.map((span) => `${span.start.line} ${server.slice(ITEM, span)}`)).toEqual([
        "16 title",
        "24 title",
        "35 title",
      ]);
    });

    test("workspace symbols and the call hierarchy hold nothing generated", async () => {
      const symbols = async (searchValue) =>
        (await server.request("navto", { searchValue, file: server.path(ITEM), currentFileOnly: true })).map((each) =>
          server.slice(each.file, each),
        );
      expect(await symbols("equals")).toEqual([]);
      expect(await symbols("currency")).toEqual(['currency = "EUR";']);
      const calls = await ask("provideCallHierarchyIncomingCalls", ITEM, "class ‸Item");
      const callers = calls.flatMap(({ from, fromSpans }) => fromSpans.map((span) => server.slice(from.file, span)));
      expect(callers).toEqual(["Item", "Item"]);
      const outgoing = await ask("provideCallHierarchyOutgoingCalls", ITEM, "class ‸Pair");
      expect(outgoing.map(({ to }) => to.name)).not.toContain("Error");
    });
  });

  describe("rename", () => {
    test.each([
      [ITEM, "‸title: string"],
      [MAIN, '‸title: "Pers'],
      [BOOK, "‸title"],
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

    test("the variable of a shorthand property leaves the key alone", async () => {
      expect(await server.rename(MAIN, "{ ‸title,", "ink")).toEqual({
        [MAIN]: ['const ink = "ink";', expect.stringContaining("{ title: ink, inStock")],
      });
    });

    test.each([
      [ITEM, "‸_code"],
      [MAIN, '‸code: "b"'],
    ])("a field keeps its underscore, from %s", async (name, snippet) => {
      const { info } = await ask("rename", name, snippet);
      expect([info.displayName, server.slice(name, info.triggerSpan)]).toEqual(["code", "code"]);
      expect(await server.rename(name, snippet, "sku")).toEqual({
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

    test("a type is renamed once in each place", async () => {
      expect(await server.rename(ITEM, "‸Cents", "Minor")).toEqual({
        [ITEM]: ["export type Minor = number;", "amount: Minor = field({ validator: v.ge(0) });"],
        [BOOK]: ['import { Item, type Minor } from "./item";', "pages: Minor = 1;"],
      });
      expect((await server.rename(ITEM, "class ‸Item", "Ware"))[ITEM]).toEqual([
        "export class Ware {",
        expect.stringContaining("new Ware("),
      ]);
    });

    test("a generated member cannot be renamed", async () => {
      expect(await server.rename(MAIN, "‸equals", "same")).toMatch(/'equals' is generated/);
    });
  });

  describe("the look of a file", () => {
    const source = `${IMPORT}@frozen\nclass A {\n  x:number\n  /** Doc. */\n  y = 1;\n}\nconst  a = new A({ x: 1 });\n`;
    const whole = () => ({ file: server.path(DRAFT), start: 0, length: source.length });
    beforeEach(() => server.open(DRAFT, source));

    test("outline, folding and formatting", async () => {
      const { childItems } = await server.request("navtree", whole());
      expect(childItems.find(({ text }) => text === "A").childItems.map(({ text }) => text)).toEqual(["x", "y"]);
      const folds = await server.request("getOutliningSpans", whole());
      expect(folds.map(({ textSpan: { start, end } }) => `${start.line}-${end.line}`)).toEqual(["3-7", "5-5", "8-8"]);
      const textChanges = await server.request("format", { ...whole(), line: 1, offset: 1, endLine: 9, endOffset: 1 });
      expect(server.applied([{ fileName: DRAFT, textChanges }])[DRAFT]).toBe(
        source.replace("x:n", "x: n").replace("const  a", "const a"),
      );
    });

    test("semantic colours and inlay hints", async () => {
      const { spans } = await server.request("encodedSemanticClassifications-full", { ...whole(), format: "2020" });
      const words = spans.flatMap((start, index) => (index % 3 ? [] : source.slice(start, start + spans[index + 1])));
      expect(words).toEqual(["frozen", "A", "x", "y", "a", "A", "x"]);
      const [hint, ...others] = await server.request("provideInlayHints", whole());
      expect([hint.position, textOf(hint.displayParts), others]).toEqual([{ line: 8, offset: 18 }, "init:", []]);
      expect(server.show(DRAFT, hint.displayParts[0].span)).toBe("class «A» {");
    });
  });

  describe("changes", () => {
    const CLASS = "@define\nexport class A {\n  x: number;\n}\n";

    /** Each quick fix for the errors of the draft, by its description. */
    async function fixes() {
      const result = {};
      const file = server.path(DRAFT);
      for (const { start, end, code } of await server.request("semanticDiagnosticsSync", { file })) {
        const range = { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
        for (const fix of await server.request("getCodeFixes", { file, ...range, errorCodes: [code] }))
          result[fix.description] = server.applied(fix.changes);
      }
      return result;
    }
    const fixAll = async (fixId) => {
      const scope = { type: "file", args: { file: server.path(DRAFT) } };
      return server.applied((await server.request("getCombinedCodeFix", { scope, fixId })).changes);
    };
    const refactor = (snippet, refactor, action, more = {}) =>
      ask("getEditsForRefactor", DRAFT, snippet, { refactor, action, ...more });

    test("organize imports", async () => {
      await server.open(
        DRAFT,
        `import { Price, Item } from "./item";\n${IMPORT}@define\nexport class A { x: Price }\n`,
      );
      const changes = await server.request("organizeImports", {
        scope: { type: "file", args: { file: server.path(DRAFT) } },
      });
      expect(server.applied(changes)[DRAFT]).toBe(
        `${DEFINE}import { Price } from "./item";\n@define\nexport class A { x: Price }\n`,
      );
    });

    test("a fix adds a member to a class, from its own file or another", async () => {
      await server.open(DRAFT, `${DEFINE}${CLASS}export const y: string = new A({ x: 1 }).y;\n`);
      expect((await fixes())["Declare property 'y'"][DRAFT]).toContain("  x: number;\n  y: string;\n}\nexport");
      await server.open(
        DRAFT,
        `${DEFINE}@define\nclass A { x: number }\nexport const y: string = new A({ x: 1 }).y;\n`,
      );
      expect((await fixes())["Declare property 'y'"][DRAFT]).toMatch(/{ x: number \n +y: string;\n}\n/);
      await server.open(DRAFT, 'import { pair } from "./main";\npair.swap();\n');
      expect((await fixes())["Declare method 'swap'"][ITEM]).toMatch(/ {2}swap\(\) {\n.*\n {2}}\n/);
    });

    test("a fix neither changes nor prints generated text", async () => {
      await server.open(DRAFT, `${DEFINE}${CLASS}new A({ x: 1 }, 2);\nexport class Fake implements A {}\n`);
      const found = await fixes();
      expect(Object.keys(found).filter((description) => description.includes("parameter"))).toEqual([]);
      expect(found["Implement interface 'A'"][DRAFT]).toMatch(/implements A {\n {2}x: number;\n {2}equals\(/);
      expect(JSON.stringify(found)).not.toContain("~");
    });

    test("fix all", async () => {
      const source = `${DEFINE}${CLASS}@define\nclass Unused { y: Price }\n`;
      await server.open(DRAFT, source);
      expect((await fixAll("fixMissingImport"))[DRAFT]).toBe(
        source.replace(DEFINE, `${DEFINE}import { Price } from "./item";\n`),
      );
      expect((await fixAll("unusedIdentifier_delete"))[DRAFT]).toBe(DEFINE + CLASS);
    });

    test("a class moves to a new file as it was written", async () => {
      await server.open(DRAFT, `${DEFINE}${CLASS}export const a = new A({ x: 1 });\n`);
      const { edits } = await refactor(`‸${CLASS.trim()}‸`, "Move to a new file", "Move to a new file");
      const changed = server.applied(edits);
      expect(changed[DRAFT]).toBe('import { A } from "./A";\nexport const a = new A({ x: 1 });\n');
      expect(changed["src/A.ts"].replaceAll("\n\n", "\n")).toBe(DEFINE + CLASS);
      expect(await server.problems(DRAFT)).toEqual([]);
    });

    test("a refactoring below a class knows its members, and says where the new name is", async () => {
      await server.open(
        DRAFT,
        `${DEFINE}${CLASS}export function f(a: A) {\n  return [a.equals(1), { ...a }] as const;\n}\n`,
      );
      const inferred = await refactor("function ‸f", "Infer function return type", "Infer function return type");
      expect(oneLine(server.applied(inferred.edits)[DRAFT])).toContain(
        "f(a: A): readonly [boolean, { readonly x: number; }] {",
      );
      const { edits, renameLocation } = await refactor("‸a.equals(1)‸", "Extract Symbol", "constant_scope_0");
      const line = server.applied(edits)[DRAFT].split("\n")[renameLocation.line - 1];
      expect(line.slice(renameLocation.offset - 1)).toBe("newLocal, { ...a }] as const;");
    });

    test("a paste adds its import, and leaves the server's copy of the file as it was", async () => {
      const source = `${DEFINE}${CLASS}\n`;
      await server.open(DRAFT, source);
      const caret = { line: 6, offset: 1 };
      const { edits } = await server.request("getPasteEdits", {
        file: server.path(DRAFT),
        pastedText: ["new Pair(1, 2);"],
        pasteLocations: [{ start: caret, end: caret }],
      });
      expect(server.applied(edits)[DRAFT]).toBe(`${DEFINE}import { Pair } from "./item";\n${CLASS}new Pair(1, 2);\n`);
      await server.open(DRAFT, `${source}new A({});`);
      expect(await server.problems(DRAFT)).toEqual([expect.stringMatching(/^\d+ new A\(«{}»\);$/)]);
    });

    test("a pinned class with Windows line ends is checked, renamed and moved", async () => {
      const region =
        '  // #region attrs-ts\n  declare readonly "~attrs"?: object;\n  constructor(stale: never) { }\n  // #endregion attrs-ts\n';
      const pinned = CLASS.replace(/}\n$/, `${region}}`).replaceAll("\n", "\r\n");
      await server.open(DRAFT, `${DEFINE}${pinned}\r\nnew A({ x: "" });\r\n`);
      expect(await server.problems(DRAFT)).toEqual(['2322 new A({ «x»: "" });']);
      expect(await server.rename(DRAFT, "‸x: number", "y")).toEqual({ [DRAFT]: ["y: number;", 'new A({ y: "" });'] });
      expect(await server.rename(DRAFT, "‸stale", "y")).toMatch(/attrs-ts pin/);
      const { edits } = await refactor(`‸${pinned}‸`, "Move to a new file", "Move to a new file");
      expect(oneLine(server.applied(edits)["src/A.ts"])).toContain(oneLine(pinned));
    });

    test("renaming a file changes each import of it once", async () => {
      await server.open(DRAFT, `${DEFINE}@define\nexport class A { x: import("./book").Book }\n`);
      const paths = { oldFilePath: server.path(BOOK), newFilePath: server.path("src/volume.ts") };
      const changed = server.applied(await server.request("getEditsForFileRename", paths));
      expect(changed[DRAFT]).toBe(server.text(DRAFT).replace("book", "volume"));
    });
  });

  test("the plugin caught no failure", () => expect(server.failures()).toEqual([]));
});
