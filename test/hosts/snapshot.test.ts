import { expectPass } from "./support.js";
import { toolProject } from "./tools.js";

const CLASSES = `import { define, field, frozen } from "@attrs-ts/runtime";
  @frozen export class Empty {}
  @define export class Failure extends Error { code: number = 7; }
  @define export class Account {
    name: string;
    password: string = field({ repr: false });
    private _balance: number = 3;
    pattern: RegExp = /a+/;
    opened: Date = field({ init: false, factory: () => new Date(0) });
    parts: unknown[] = [];
    note?: string;
  }
  export class Savings extends Account { rate = 2; }`;

const TEST = `import { Account, Empty, Failure, Savings } from "../src/classes";
  test("account", () => {
    const account = new Savings({ name: "Ada", password: "hunter2" });
    account.parts.push(account, { empty: new Empty() }, Object.assign(new Failure(), { message: "no" }), Account);
    expect(account).toMatchSnapshot();
  });`;

const EXPECTED = `
Savings {
  "name": "Ada",
  "password": [hidden],
  "_balance": 3,
  "pattern": /a\\\\+/,
  "opened": 1970-01-01T00:00:00.000Z,
  "parts": [
    [Circular],
    {
      "empty": Empty {},
    },
    Failure {
      "code": 7,
      "message": "no",
    },
    [Function],
  ],
  "note": undefined,
  "rate": 2,
}
`;

const SERIALIZERS = ["@attrs-ts/runtime/snapshot"];

test.each([
  ["Jest", ["node_modules/jest/bin/jest.js", "-i", "--ci=false"]],
  ["Jest 29", ["node_modules/jest-29/bin/jest.js", "-i", "--ci=false"]],
  ["Vitest", ["node_modules/vitest/vitest.mjs", "run", "--globals"]],
])("a snapshot in %s shows the class and every field, and no hidden value", (_, args) => {
  const project = toolProject(
    {
      "src/classes.ts": CLASSES,
      "test/a.test.ts": TEST,
      "jest.config.json": {
        transform: { "\\.ts$": "@attrs-ts/transformer/jest" },
        snapshotSerializers: SERIALIZERS,
        cacheDirectory: "<rootDir>/node_modules/.cache",
        watchman: false,
      },
      "vitest.config.mjs": `import attrs from "@attrs-ts/transformer/vite";
        export default { plugins: [attrs()], test: { snapshotSerializers: ${JSON.stringify(SERIALIZERS)} } };`,
    },
    { packages: ["jest", "vitest"], tools: ["jest-29"] },
  );
  expectPass(project.run(process.execPath, ...args));
  expect(project.read("test/__snapshots__/a.test.ts.snap").split("`").at(-2)).toBe(EXPECTED);
});
