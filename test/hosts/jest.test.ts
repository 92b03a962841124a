import path from "node:path";
import { expectPass, JOB, MISTAKE, MISTAKE_REPORT, stateOf, whileRunning } from "./support.js";
import { toolProject } from "./tools.js";

const JEST = "node_modules/jest/bin/jest.js";
const OURS = "@attrs-ts/transformer/jest";

const configWith = (transformer, more = {}) => ({
  transform: { "\\.ts$": transformer },
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  cacheDirectory: "<rootDir>/node_modules/.cache",
  watchman: false,
  ...more,
});

const JOB_TEST = `import { accepts, Job } from "../src/job.js";
declare const test: any, expect: any, process: any;
test("job", () => {
  const job = new Job({ state: "idle" });
  expect(accepts("nonsense")).toBe(false);
  try {
    job.fail();
  } catch (error: any) {
    expect(error.stack).toContain("job.ts:12:11");
  }
  process.stdout.write(\`paused=\${accepts("paused")} ordered=\${"compareTo" in job}\\n\`);
});
`;

function jestProject(files = {}, settings = {}, config: object = configWith(OURS)) {
  const all = { ...JOB, "test/job.test.ts": JOB_TEST, "jest.config.json": config, ...files };
  const project = toolProject(all, { packages: ["jest", "ts-jest"], tools: ["jest-29"], ...settings });
  return { ...project, jest: (...args) => project.node(JEST, "-i", ...args) };
}

describe.each(["5.9", "7"])("Jest on TypeScript %s", (compiler) => {
  const project = jestProject(
    {
      "src/clock.ts": `export const now = () => "real";`,
      "src/uses-clock.ts": `import { now } from "./clock.js";\nexport const loadedAt = now();`,
      "test/global-mock.test.ts": `import { loadedAt } from "../src/uses-clock.js";
        jest.mock("../src/clock.js", () => ({ now: () => "mocked" }));
        test("hoisted", () => {
          expect(loadedAt).toBe("mocked");
          expect(new Error().stack).toContain("global-mock.test.ts:5:18");
        });`,
      "test/imported-mock.test.ts": `import { loadedAt } from "../src/uses-clock.js";
        import { jest as mocks } from "@jest/globals";
        mocks.unmock("../src/job.js").mock("../src/clock.js", () => ({ now: mocks.fn(() => "mocked") }));
        test("hoisted", () => expect(loadedAt).toBe("mocked"));`,
      "test/constant-mock.test.ts": `import { loadedAt } from "../src/uses-clock.js";
        const unused = String(loadedAt), PREFIX = "mock", later = unused + "!"
        const VALUES = { now: () => PREFIX + "ed" };
        jest.mock("../src/clock.js", () => ({ now: VALUES.now }));
        test("hoisted", () => {
          expect([loadedAt, later]).toEqual(["mocked", "mocked!"]);
          expect(new Error().stack).toContain("constant-mock.test.ts:7:18");
        });`,
      "src/wrong.ts": MISTAKE,
      "test/wrong.test.ts": `import "../src/wrong.js";`,
      "test/syntax.test.ts": JOB["src/owner.ts"] + "const = 1;",
    },
    { compiler },
  );
  let first;
  beforeAll(() => void (first = project.jest().output));

  test("runs classes, with the user's line numbers", () => {
    expect(first).toContain("PASS test/job.test.ts");
    expect(first).toContain("paused=false ordered=false");
  });

  test("hoists jest.mock", () => {
    expect(first).toContain("PASS test/global-mock.test.ts");
    expect(first).toContain("PASS test/imported-mock.test.ts");
  });

  test("hoists the constants that a mock's factory uses", () => {
    expect(first).toContain("PASS test/constant-mock.test.ts");
  });

  test("fails a file with a mistake, at its position", () => {
    expect(first).toContain("FAIL test/wrong.test.ts");
    expect(first).toMatch(MISTAKE_REPORT);
    expect(first).toMatch(/syntax\.test\.ts:3:7 - error TS1134/);
  });

  test("does not use its cache after an imported type or the defaults have changed", () => {
    project.write({ "src/state.ts": stateOf("idle", "paused") });
    expect(expectPass(project.jest("job"))).toContain("paused=true ordered=false");
    const config = JSON.parse(project.read("tsconfig.json"));
    config.compilerOptions.plugins[0].defaults = { order: true };
    project.write({ "tsconfig.json": config });
    expect(expectPass(project.jest("job"))).toContain("paused=true ordered=true");
  });
});

describe("Jest", () => {
  test.each([
    ["jest", "babel"],
    ["jest", "v8"],
    ["jest-29", "v8"],
  ])("%s counts the user's code alone with the %s coverage provider", (jest, provider) => {
    const project = jestProject({
      "src/globals.d.ts": "declare const ONE: number;",
      "src/half.ts": `import { define, field } from "@attrs-ts/runtime";
        @define({ order: true, omitDefaults: true }) export class Half {
          size: number = field({ factory: () => 1, converter: (text: string | number) => Number(text) });
          tags: string[] = [];
          unused(): number {
            return this.size;
          }
        }`,
      "test/half.test.ts": `import { Half } from "../src/half.js";\ntest("half", () => void new Half());`,
    });
    const coverage = ["--coverage", `--coverageProvider=${provider}`, "--collectCoverageFrom=src/*.ts"];
    const reporters = ["--coverageReporters=json-summary", "--coverageReporters=lcovonly"];
    const output = expectPass(project.node(`node_modules/${jest}/bin/jest.js`, "-i", ...coverage, ...reporters));
    expect(output).not.toContain("Failed to collect coverage");
    const summary = JSON.parse(project.read("coverage/coverage-summary.json"));
    const of = (name) => summary[path.join(project.directory, "src", name)];
    const full = { pct: 100 };
    for (const name of ["job.ts", "owner.ts"])
      expect(of(name)).toMatchObject({ lines: full, statements: full, functions: full, branches: full });
    expect(of("half.ts").functions.total - of("half.ts").functions.covered).toBe(1);
    const half = project.read("coverage/lcov.info").match(/half\.ts[^]*?end_of_record/)?.[0];
    expect(half?.match(/(?<=^DA:)\d+(?=,0$)/gm)).toEqual(provider === "babel" ? ["6"] : ["6", "7"]);
  });

  const CROSS_FILE = {
    "src/ambient.d.ts": `export const enum Level { Low = -1, High = 2 }\nexport interface Shape {}`,
    "src/global.d.ts": `declare const enum Mode { Fast = "fast" }`,
    "src/local.ts": `export const enum Size { Small = 3 }\nexport default interface Plain {}`,
    "src/index.ts": `import Plain from "./local.js";
      export { Level, Shape } from "./ambient.js";
      export { Size } from "./local.js";
      export { Plain };`,
    "test/enums.test.ts": `import { define } from "@attrs-ts/runtime";
      import { Level, Size } from "../src/index.js";
      @define class Setting { level: Level = Level.Low; }
      test("enums", () => {
        expect([new Setting().level, Level["High"], Level.High.toFixed(1), Size.Small]).toEqual([-1, 2, "2.0", 3]);
        expect(new Error(Mode.Fast).stack).toContain("enums.test.ts:6:16");
        process.stdout.write(\`mode=\${Mode.Fast}\\n\`);
      });`,
  };

  test.each(["6.0", "7"])("runs ES modules on %s, with const enums and re-exported types", (compiler) => {
    const project = jestProject(
      CROSS_FILE,
      { compiler, type: "module" },
      configWith(OURS, { extensionsToTreatAsEsm: [".ts"] }),
    );
    const run = () => expectPass(project.node("--experimental-vm-modules", JEST, "-i"));
    expect(run()).toMatch(/(?=[^]*paused=false)[^]*mode=fast/);
    project.write({ "src/global.d.ts": `declare const enum Mode { Fast = "quick" }` });
    expect(run()).toContain("mode=quick");
  });

  test("compiles an .mjs file to CommonJS, and leaves `import()` alone only where Jest can run it", () => {
    const project = jestProject(
      {
        "src/modern.mjs": `export const kind = typeof module;`,
        "test/job.test.ts": `test("kind", async () => process.stdout.write((await import("../src/modern.mjs")).kind));`,
      },
      {},
      configWith(OURS, { transform: { "\\.(ts|mjs)$": OURS } }),
    );
    expect(project.jest()).toMatchObject({ status: 0, stdout: "object" });
    expect(project.node("--experimental-vm-modules", JEST, "-i")).toMatchObject({ status: 0, stdout: "undefined" });
  });

  test("follows a type in watch mode, where Jest keeps compiled files in memory", async () => {
    const project = jestProject({}, {}, configWith([OURS, { tsconfig: "<rootDir>/tsconfig.json" }]));
    await whileRunning(project.directory, [JEST, "--watchAll", "-i"], async (printed) => {
      for (const paused of [false, true, false]) {
        await printed(new RegExp(`paused=${paused}[^]*Ran all test suites`));
        project.write({ "src/state.ts": stateOf("idle", paused ? "busy" : "paused") });
      }
    });
  });

  test("finds the tests that a type's file affects", () => {
    const project = jestProject({}, {}, configWith(OURS, { dependencyExtractor: OURS }));
    expect(expectPass(project.jest("--listTests", "--findRelatedTests", "src/state.ts"))).toContain("job.test.ts");
  });

  test("refuses an unknown option", () => {
    const { output } = jestProject({}, {}, configWith([OURS, { tsConfig: "x" }])).jest();
    expect(output).toContain("'tsConfig' is not an option. Did you mean 'tsconfig'?");
  });
});

describe("ts-jest", () => {
  const config = configWith(["ts-jest", { compiler: "ts-patch/compiler", diagnostics: { ignoreCodes: [151002] } }]);

  test("works through ts-patch", () => {
    const project = jestProject({}, { compiler: "6.0", options: { rootDir: "." } }, config);
    expect(expectPass(project.jest())).toContain("paused=false");
    project.write({ "src/state.ts": stateOf("idle", "paused") });
    expect(expectPass(project.jest())).toContain("paused=true");
  });

  test("names isolatedModules, under which it skips the plugin", () => {
    const { status, output } = jestProject(
      {},
      { compiler: "6.0", options: { rootDir: ".", isolatedModules: true } },
      config,
    ).jest();
    expect(status).toBe(1);
    expect(output).toContain(`"isolatedModules"`);
  });
});
