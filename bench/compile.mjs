// Compiles src/ into dist/esm and dist/cjs, and leaves alone what is up to date.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { root } from "../scripts/pnpm.mjs";
import { GENERATED } from "./generate.mjs";
import { COMMAND, here, writeFiles } from "./tools.mjs";

const TSPC = path.join(root, "node_modules/ts-patch/bin/tspc.js");
const AS_COMMONJS = ["--module", "commonjs", "--moduleResolution", "bundler", "--outDir", "dist/cjs"];

/** A hash of everything in these files and folders. */
function fingerprint(inputs) {
  const hash = createHash("sha1");
  const add = (file) => {
    if (fs.statSync(file).isFile()) hash.update(path.basename(file)).update(fs.readFileSync(file));
    else for (const name of fs.readdirSync(file).sort()) add(path.join(file, name));
  };
  for (const input of inputs) add(path.join(here, input));
  return hash.digest("hex");
}

async function compile(...args) {
  await promisify(execFile)(process.execPath, args, { cwd: here }).catch(({ stdout, stderr }) => {
    throw new Error(`The subjects do not compile:\n${stdout}${stderr}`);
  });
}

/** Calls `build` with those of the names that were last built from other inputs, if there are any. */
async function refresh(names, inputs, build) {
  const current = fingerprint(inputs);
  const stampOf = (name) => path.join(here, "dist/stamps", name);
  const stale = names.filter(
    (name) => !fs.existsSync(stampOf(name)) || fs.readFileSync(stampOf(name), "utf8") !== current,
  );
  if (stale.length === 0) return;
  for (const name of stale) fs.rmSync(stampOf(name), { force: true });
  await Promise.all(build(stale));
  writeFiles(path.join(here, "dist/stamps"), Object.fromEntries(stale.map((name) => [name, current])));
}

/** The peers, the classes by hand, and the programs that time them. The last stay ES modules. */
function compileOthers() {
  const sources = fs.readdirSync(path.join(here, "src")).flatMap((name) => (name === "attrs" ? [] : `src/${name}`));
  return refresh(["others"], [...sources, "tsconfig.json", "tsconfig.others.json", "pnpm-lock.yaml"], () => [
    compile(TSPC, "-p", "tsconfig.json"),
    compile(TSPC, "-p", "tsconfig.others.json", ...AS_COMMONJS),
  ]);
}

/** Ours go stale at each change to the packages, so only those that are needed are compiled. */
function compileOurs(modules) {
  const inputs = [
    "src",
    "tsconfig.json",
    "tsconfig.attrs.json",
    "../packages/transformer/dist",
    "../packages/runtime/dist",
  ];
  return refresh(modules, inputs, (stale) => {
    const files = stale.map((name) => `../src/${name}.ts`);
    writeFiles(here, { "dist/tsconfig.json": { extends: "../tsconfig.attrs.json", include: [], files } });
    const command = [COMMAND, "build", "-p", "dist/tsconfig.json"];
    return [compile(...command), compile(...command, ...AS_COMMONJS)];
  });
}

/** `modules` are paths below src/, with no extension. */
export async function compileSubjects(modules) {
  writeFiles(here, { ...GENERATED, "dist/cjs/package.json": { type: "commonjs" } });
  const ours = modules.filter((name) => name.startsWith("attrs/"));
  if (ours.length < modules.length) await compileOthers();
  await compileOurs([...new Set(ours)]);
}
