// Codecs and Temporal where the type, the class with the field, and the codec are in different packages and files.
import path from "node:path";
import { link } from "../support/link";
import { makeProject, ROOT } from "../support/project";

const PACKAGES = ["@types/node", "dayjs", "temporal-polyfill"];

/** A package of a workspace, which is reached through a link. Its values are object literals. */
const UNITS = {
  "units/package.json": { name: "@shop/units", main: "lib/index.js" },
  "units/lib/package.json": { type: "commonjs" },
  "units/lib/index.js": "exports.grams = (grams) => ({ grams, times: (n) => exports.grams(grams * n) });",
  "units/lib/index.d.ts": `export interface Weight { readonly grams: number; times(n: number): Weight }
export declare function grams(grams: number): Weight;`,
};

const MODELS = `import { frozen } from "@attrs-ts/runtime";
import type { Weight } from "@shop/units";
import { Dayjs } from "dayjs";

@frozen
export class Parcel {
  weight: Weight;
  sent: Dayjs;
  due: Temporal.PlainDate;
}`;

const APP = {
  "src/kit.ts": 'export { registerCodec } from "@attrs-ts/runtime";',
  "src/codecs.ts": `import { grams, type Weight as Mass } from "@shop/units";
import dayjs from "dayjs";
import { registerCodec } from "./kit.js";

registerCodec<Mass>({
  is: (value) => typeof value === "object" && value !== null && "times" in value,
  decode: (data) => grams(Number(data)),
  encode: (weight) => weight.grams,
  equals: (a, b) => a.grams === b.grams,
});
registerCodec<dayjs.Dayjs>({ is: dayjs.isDayjs, decode: (data) => dayjs(Number(data)), encode: Number, equals: (a, b) => a.isSame(b) });`,
  "src/main.ts": `import { frozen, structure } from "@attrs-ts/runtime";
import { Parcel } from "models";
import "./codecs.js";

@frozen
class Express extends Parcel {
  hours = 12;
}

const json = { weight: 250, sent: 86400, due: "2031-04-30" };
try {
  structure(Parcel, json);
} catch (error) {
  console.log(String(error).split(". ")[0]);
}
await import("temporal-polyfill/global");
for (const Class of [Parcel, Express]) {
  const parcel = structure(Class, json);
  console.log(parcel.weight.times(2).grams, parcel.due.dayOfWeek, parcel.equals(structure(Class, json)), JSON.stringify(parcel));
}`,
};

const OUTPUT = `TypeError: JSON cannot carry Temporal.PlainDate, as there is no global Temporal
500 3 true {"weight":250,"sent":86400,"due":"2031-04-30"}
500 3 true {"weight":250,"sent":86400,"due":"2031-04-30","hours":12}
`;

const ESBUILD = `import attrs from "@attrs-ts/transformer/esbuild";
import { build } from "esbuild";
await build({ entryPoints: ["src/main.ts"], bundle: true, format: "esm", packages: "external", outfile: "out/bundle.js", plugins: [attrs()] });`;

function withUnits(files, settings) {
  const project = makeProject({ ...UNITS, ...files }, { type: "module", ...settings });
  link(project.directory, "@shop/units", path.join(project.directory, "units"));
  return project;
}

let app;

beforeAll(() => {
  // The library has Temporal's types from the polyfill, and the app from the compiler.
  const library = withUnits(
    { "src/index.ts": MODELS, "src/globals.ts": 'import "temporal-polyfill/types/global";' },
    { compiler: "5.9", packages: PACKAGES, options: { declaration: true } },
  );
  expect(library.tspc().output).toBe("");
  app = withUnits(
    {
      ...APP,
      "build.js": ESBUILD,
      "node_modules/models/package.json": { name: "models", type: "module", exports: "./index.js" },
      "node_modules/models/index.js": library.read("out/index.js"),
      "node_modules/models/index.d.ts": library.read("out/index.d.ts"),
    },
    { compiler: "7", packages: PACKAGES, options: { lib: ["ESNext"] } },
  );
  link(app.directory, "esbuild", path.join(ROOT, "node_modules/esbuild"));
});

test("a codec serves the fields of a compiled package, and global Temporal needs none", () => {
  expect(app.attrsTs("build").output).toBe("");
  expect(app.node("out/main.js").output).toBe(OUTPUT);
});

test("a bundler compiles a file that only registers codecs", () => {
  expect(app.node("build.js").output).toBe("");
  expect(app.node("out/bundle.js").output).toBe(OUTPUT);
});
