// Each route of docs/install.md, with the real package managers, in a folder outside the checkout.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT, tarball } from "./support/packed";
import { temporaryDirectory, writeFiles } from "./support/project";
import { errorsIn, placeOf, SMALL } from "./ts-patch/compiler";

jest.setTimeout(600_000);

const PNPM = /pnpm@[\d.]+/.exec(fs.readFileSync(path.join(ROOT, "scripts/pnpm.mjs"), "utf8"))?.[0];

// Patching a compiler takes seconds, and the other tests have done it already.
const env = { ...process.env, TSP_CACHE_DIR: path.join(ROOT, "node_modules/.cache/ts-patch") };

function compilerPackages(version) {
  const { devDependencies } = require(`./compilers/ts-${version}/package.json`);
  return Object.entries(devDependencies).map(([name, range]) => `${name}@${range}`);
}

function shellIn(cwd) {
  const attempt = (command, ...args) =>
    new Promise<{ failed: boolean; output: string }>((resolve) =>
      execFile(command, args, { cwd, env, maxBuffer: 1 << 26 }, (error, stdout, stderr) =>
        resolve({ failed: !!error, output: stdout + stderr }),
      ),
    );
  const run = async (command, ...args) => {
    const { failed, output } = await attempt(command, ...args);
    if (failed) throw new Error(`${command} ${args.join(" ")} failed:\n${output}`);
    return output;
  };
  return { attempt, run };
}

/** The same program as an ES module and as CommonJS. */
function makeUserProject(
  { runtime, transformer } = { runtime: "@attrs-ts/runtime", transformer: "@attrs-ts/transformer" },
) {
  const point = `import { define, field } from "${runtime}";
import * as v from "${runtime}/validators";

@define
export class Point {
  x: number;
  y: number = field({ validator: v.ge(0) });

  fail(): never {
    throw new Error(\`\${this} \${this.equals(new Point({ x: 1, y: 2 }))}\`);
  }
}

new Point({ x: 1, y: 2 }).fail();
`;
  const plugins = [{ name: transformer, transform: transformer, transformProgram: true }];
  const compilerOptions = {
    ...SMALL,
    strict: true,
    module: "nodenext",
    target: "ES2022",
    rootDir: "src",
    outDir: "out",
    declaration: true,
    sourceMap: true,
    skipLibCheck: true,
    plugins,
  };
  const directory = path.join(temporaryDirectory(), "my project");
  const write = (files) => writeFiles(directory, files);
  write({ "package.json": {}, "tsconfig.json": { compilerOptions }, "src/point.mts": point, "src/point.cts": point });
  const shell = shellIn(directory);
  const bin = (name) => path.join(directory, "node_modules/.bin", name);

  async function expectToRun() {
    for (const kind of ["m", "c"]) {
      const read = (extension) => fs.readFileSync(path.join(directory, `out/point.${extension}`), "utf8");
      expect(read(`d.${kind}ts`)).toMatch(/constructor\(\w+: \{[^]*equals\(other: unknown\)[^]*/);
      expect(read(`${kind}js`)).not.toMatch(/__esDecorate|__decorate|\b(define|field)\)?\(/);
      const { output } = await shell.attempt(process.execPath, "--enable-source-maps", `out/point.${kind}js`);
      expect(output).toMatch(new RegExp(`Error: Point\\(x=1, y=2\\) true\\n.*src.point\\.${kind}ts:10:11`));
    }
    fs.rmSync(path.join(directory, "out"), { recursive: true });
  }

  async function expectTspcToWork() {
    const mistakes = (kind) => `import { Point } from "./point.${kind}js";
      new Point({ x: 1 });
      new Point({ x: 1, y: 2, z: 3 });
      new Point({ y: 2, x: "1" });`;
    const files = { "src/wrong.cts": mistakes("c"), "src/wrong.mts": mistakes("m") };
    write(files);
    expect(errorsIn((await shell.attempt(bin("tspc"))).output)).toEqual(
      Object.keys(files).flatMap((name) => [
        `${placeOf(files, name, "{ x: 1 }")} TS2345`,
        `${placeOf(files, name, "z: 3")} TS2353`,
        `${placeOf(files, name, 'x: "1"')} TS2322`,
      ]),
    );
    await expectToRun();
  }

  return {
    write,
    expectToRun,
    expectTspcToWork,
    node: (...args) => shell.run(process.execPath, ...args),
    attrsTs: (...args) => shell.run(bin("attrs-ts"), ...args),
    npm: (...packages) => shell.run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages),
    pnpm: (...packages) => shell.run("npx", "--yes", PNPM, "add", "--prefer-offline", ...packages),
  };
}

describe("from the tarballs", () => {
  test("npm, beside TypeScript 7 and then 5.9", async () => {
    const project = makeUserProject();
    await project.npm(tarball("runtime"), tarball("transformer"), ...compilerPackages("7"));
    expect(await project.attrsTs("build")).toBe("");
    await project.expectToRun();

    await project.npm(...compilerPackages("5.9"));
    await project.expectTspcToWork();
  });

  test("pnpm, beside TypeScript 6", async () => {
    const project = makeUserProject();
    await project.pnpm(tarball("runtime"), tarball("transformer"), ...compilerPackages("6.0"));
    await project.expectTspcToWork();
  });
});

describe("from git", () => {
  let url, commit;

  // A repository of the files as they are now, committed or not.
  beforeAll(async () => {
    const repository = temporaryDirectory();
    const listed = await shellIn(ROOT).run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
    for (const name of listed.split("\0").filter((each) => each && fs.existsSync(path.join(ROOT, each))))
      fs.cpSync(path.join(ROOT, name), path.join(repository, name));
    const git = (...args) => shellIn(repository).run("git", ...args);
    await git("init");
    await git("add", ".");
    await git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Snapshot");
    url = `git+file://${repository}`;
    commit = (await git("rev-parse", "HEAD")).trim();
  });

  test("npm installs the root, which is the runtime, the plugin and the command", async () => {
    const project = makeUserProject({ runtime: "attrs-ts", transformer: "attrs-ts/transformer" });
    await project.npm(url, ...compilerPackages("6.0"));
    await project.expectTspcToWork();

    const { version, exports } = require("../package.json");
    expect(await project.attrsTs("--version")).toContain(version);
    // The entries for NestJS load it, and nothing installs it unasked.
    const keys = Object.keys(exports).filter((key) => !key.startsWith("./nest"));
    const entries = keys.map((key) => `attrs-ts${key.slice(1)}`);
    await project.node("-e", `${JSON.stringify(entries)}.forEach((name) => require(name))`);
  });

  test("pnpm installs each package from its folder", async () => {
    const project = makeUserProject();
    const names = ["runtime", "transformer"];
    const onlyBuiltDependencies = names.map((name) => `@attrs-ts/${name}@${url}#${commit}&path:/packages/${name}`);
    project.write({ "pnpm-workspace.yaml": { onlyBuiltDependencies } });
    await project.pnpm(...names.map((name) => `${url}#path:/packages/${name}`), ...compilerPackages("5.9"));
    await project.expectTspcToWork();
  });
});
