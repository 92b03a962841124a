import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { packedPackage, ROOT, tarball } from "./support/packed";

const manifestOf = (directory) => JSON.parse(fs.readFileSync(path.join(directory, "package.json"), "utf8"));

function tool(name, ...args) {
  const { status, stdout, stderr } = spawnSync(path.join(ROOT, "node_modules/.bin", name), args, { encoding: "utf8" });
  return status === 0 ? "passed" : stdout + stderr;
}

describe.each(["runtime", "transformer"])("the tarball of the %s", (name) => {
  test("passes publint", () => {
    expect(tool("publint", "run", tarball(name), "--strict")).toBe("passed");
  });

  test("passes are-the-types-wrong", () => {
    expect(tool("attw", tarball(name), "--no-definitely-typed")).toBe("passed");
  });

  test("has its README and licence, and no sources", () => {
    const own = name === "transformer" ? ["tsdk"] : [];
    expect(fs.readdirSync(packedPackage(name)).sort()).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
      ...own,
    ]);
  });
});

describe("the root package", () => {
  const [root, runtime, transformer] = [".", "packages/runtime", "packages/transformer"].map((folder) =>
    manifestOf(path.join(ROOT, folder)),
  );

  test("is what `node scripts/mirror.mjs` writes (run that, then `pnpm install`)", () => {
    const { stdout } = spawnSync(process.execPath, ["scripts/mirror.mjs", "--print"], { cwd: ROOT, encoding: "utf8" });
    expect(root).toEqual(JSON.parse(stdout));
  });

  test("has no hook that would run before `npm run pack` has installed the compiler", () => {
    expect(Object.keys(root.scripts).filter((name) => `pre${name}` in root.scripts)).toEqual([]);
  });

  test("has the version, entry points and dependencies of both packages", () => {
    const subpaths = Object.keys(transformer.exports).filter((key) => key !== "./package.json");
    expect(Object.keys(root.exports)).toEqual([
      ...Object.keys(runtime.exports),
      ...subpaths.map((key) => `./transformer${key.slice(1)}`),
    ]);
    expect([runtime.version, transformer.version]).toEqual([root.version, root.version]);
    expect(root.dependencies).toEqual(transformer.dependencies);
    expect(runtime.dependencies).toBeUndefined();
  });
});
