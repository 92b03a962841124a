// The sizes of bundles, ours and the peers'.
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { here } from "./tools.mjs";

/** The model of src/attrs/bundled.ts, apart from its list of strings, `tags`. */
const SCALARS = { id: "number", name: "string", email: "string", active: "boolean" };

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const object = (schemaOf, array) =>
  `{ ${Object.entries(SCALARS).map(([name, type]) => `${name}: ${schemaOf(type)}`)}, tags: ${array}(${schemaOf("string")}) }`;

/** Each exports a function that checks the model. */
export const PEERS = {
  valibot: `import * as v from "valibot"; const s = v.object(${object((type) => `v.${type}()`, "v.array")}); export default (d) => v.parse(s, d);`,
  "zod/mini": `import * as z from "zod/mini"; const s = z.object(${object((type) => `z.${type}()`, "z.array")}); export default (d) => z.parse(s, d);`,
  zod: `import * as z from "zod"; const s = z.object(${object((type) => `z.${type}()`, "z.array")}); export default (d) => s.parse(d);`,
  sury: `import * as S from "sury"; export default S.parseOrThrow(S.schema(${object((type) => `S.${type}`, "S.array")}));`,
  effect: `import * as S from "effect/Schema"; class F extends S.Class("F")(${object((type) => `S.${capital(type)}`, "S.Array")}) {} export default S.decodeUnknownSync(F);`,
  "class-validator": `import { IsBoolean, IsNumber, IsString, validateSync } from "class-validator"; import { plainToInstance } from "class-transformer";
    class F { ${Object.entries(SCALARS)
      .map(([name, type]) => `@Is${capital(type)}() ${name};`)
      .join(" ")} @IsString({ each: true }) tags; }
    export default (d) => validateSync(plainToInstance(F, d));`,
};

export const OURS =
  'import { structure } from "@attrs-ts/runtime"; import { User } from "./dist/esm/attrs/bundled.js"; export default (d) => structure(User, d);';

export function bundle(contents) {
  // The workspace may have been installed after this module was loaded.
  const { buildSync } = createRequire(import.meta.url)("esbuild");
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
