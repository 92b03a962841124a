// A CommonJS library and an ES module that extends its classes, each with its own copy of the runtime.
import path from "node:path";
import { makeProject, readFiles, ROOT } from "../support/project";

const sources = (name) =>
  Object.fromEntries(
    Object.entries(readFiles(path.join(ROOT, "fixtures/packages", name))).map(([file, text]) => [`src/${file}`, text]),
  );

let app, build, compiled;

beforeAll(() => {
  const library = makeProject(sources("library"), {
    compiler: "5.9",
    options: { declaration: true, experimentalDecorators: true, useDefineForClassFields: true },
    defaults: { order: true, typeCheck: false },
  });
  expect(library.tspc().output).toBe("");
  compiled = library.read("out/index.js");
  app = makeProject(
    {
      ...sources("app"),
      "node_modules/library/package.json": { name: "library" },
      "node_modules/library/index.js": compiled,
      "node_modules/library/index.d.ts": library.read("out/index.d.ts"),
    },
    { type: "module", packages: ["@types/node"], options: { useDefineForClassFields: false, sourceMap: true } },
  );
  build = app.tspc();
});

test("a class extends one that is known only from its declarations and JavaScript", () => {
  expect(build.output).toBe("");
  expect(app.node("out/main.js").output).toBe("passed\n");
});

test("a stack trace names the user's own lines", () => {
  expect(app.node("--enable-source-maps", "out/stack.js").output).toBe("11 11\n13 13\n14 14\n15 15\n19 19\n");
});

test("Jest's equality sees guarded fields as it sees plain ones", () => {
  const { Counter } = require(path.join(app.directory, "node_modules/library"));
  const counter = new Counter({ count: 1 });
  counter.count = 2;
  expect(counter).toStrictEqual(new Counter({ count: 2 }));
  expect(counter).toEqual({ count: 2 });
  expect(counter).toMatchObject({ count: 2 });
  expect(counter).not.toEqual(new Counter({ count: 3 }));
  expect(() => (counter.count = -1)).toThrow("Counter.count: must be >= 0");
});

test("a subclass refuses a parent whose fields have changed since it was compiled", () => {
  app.write({ "node_modules/library/index.js": compiled.replace(/"[\da-f]{8}", \[/g, '"other", [') });
  expect(app.node("out/main.js").stderr).toContain("Invoice was compiled against another version of Document");
});
