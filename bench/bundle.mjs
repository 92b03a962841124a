import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { figure, here, table, target, targets } from "./tools.mjs";

const FIELDS = { id: "number", name: "string", email: "string", score: "number", active: "boolean" };

const object = (schemaOf) => `{ ${Object.entries(FIELDS).map(([name, type]) => `${name}: ${schemaOf(type)}`)} }`;
const capital = (word) => word[0].toUpperCase() + word.slice(1);

/** Each exports a function that checks the flat model. */
const PEERS = {
  valibot: `import * as v from "valibot"; const s = v.object(${object((type) => `v.${type}()`)}); export default (d) => v.parse(s, d);`,
  "zod/mini": `import * as z from "zod/mini"; const s = z.object(${object((type) => `z.${type}()`)}); export default (d) => z.parse(s, d);`,
  zod: `import * as z from "zod"; const s = z.object(${object((type) => `z.${type}()`)}); export default (d) => s.parse(d);`,
  sury: `import * as S from "sury"; export default S.parseOrThrow(S.schema(${object((type) => `S.${type}`)}));`,
  effect: `import * as S from "effect/Schema"; class F extends S.Class("F")(${object((type) => `S.${capital(type)}`)}) {} export default S.decodeUnknownSync(F);`,
  "class-validator": `import { IsBoolean, IsNumber, IsString, validateSync } from "class-validator"; import { plainToInstance } from "class-transformer";
    class F { ${Object.entries(FIELDS)
      .map(([name, type]) => `@Is${capital(type)}() ${name};`)
      .join(" ")} }
    export default (d) => validateSync(plainToInstance(F, d));`,
};

function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: here, loader: "ts" },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const bytes = outputFiles[0].contents;
  return { minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length };
}

const using = (module) =>
  `import { structure } from "@attrs-ts/runtime"; import { Flat } from "./dist/bundled/${module}.js"; export default (d) => structure(Flat, d);`;

export function bundles() {
  const ours = bundle(using("flat"));
  const unused = bundle(`${using("flat")} import "./dist/bundled/unused.js";`);
  const [webhooks, typia] = ["attrs-webhooks", "typia-validators"].map((name) =>
    bundle(`export * from "./dist/subjects/${name}.js";`),
  );
  const sizes = [
    ["attrs-ts", ours],
    ["attrs-ts, with a list, a union and a default", bundle(using("varied"))],
    ...Object.entries(PEERS).map(([name, source]) => [name, bundle(source)]),
  ];
  const whole = (bytes) => bytes.toLocaleString("en-US");
  const text = [
    targets([
      target("five fields with `structure`, bytes gzipped", ours.gzipped, 4000, whole),
      target("bytes added by classes that nothing uses", unused.minified - ours.minified, 0, whole),
      target("webhook types with `structure` ÷ typia's validators, minified", webhooks.minified / typia.minified, 0.5),
    ]),
    table(
      ["five fields", "bytes gzipped"],
      sizes.sort(([, a], [, b]) => a.gzipped - b.gzipped).map(([name, { gzipped }]) => [name, figure(gzipped)]),
    ),
    table(
      ["webhook types", "bytes minified", "bytes gzipped"],
      Object.entries({ "attrs-ts": webhooks, typia }).map(([name, size]) => [
        name,
        figure(size.minified),
        figure(size.gzipped),
      ]),
    ),
  ].join("\n\n");
  return { text };
}
