// Clean builds of one class that holds a large published type, beside plain tsc on the same type.
import fs from "node:fs";
import path from "node:path";
import { root } from "../../scripts/pnpm.mjs";
import { link } from "../../test/support/link.js";
import { makeProject } from "../projects.mjs";
import { result } from "../report.mjs";
import { COMMAND, figure, node, table } from "../tools.mjs";

const PACKAGES = ["openapi-types", "@maplibre/maplibre-gl-style-spec", "@types/geojson", "stripe", "@types/node"];

const TYPES = {
  openapi: { name: "OpenAPI.Document", imports: 'import type { OpenAPI } from "openapi-types";' },
  maplibre: {
    name: "LayerSpecification",
    imports: `/// <reference types="geojson" />
import type { LayerSpecification } from "@maplibre/maplibre-gl-style-spec";`,
  },
  stripe: { name: "Stripe.Event", imports: 'import type Stripe from "stripe";' },
};

const rows = Object.entries(TYPES).map(([id, type]) => ({
  id: `published/${id}`,
  measure: `a field of \`${type.name}\` on TypeScript 6 ÷ plain tsc`,
  type,
  limit: 3,
}));

/** A project for Node, as most that read such documents are. */
function projectOf({ name, imports }, typescript, plugin) {
  const holder = plugin
    ? `import { define } from "@attrs-ts/runtime";\n@define export class Holder { value: ${name}; }`
    : `export class Holder { value!: ${name}; }`;
  const source = `/// <reference types="node" />\n${imports}\n${holder}`;
  const directory = makeProject({ "src/holder.ts": source }, { typescript, plugin });
  for (const each of PACKAGES) link(directory, each, path.join(root, "node_modules", each));
  return { directory, command: plugin ? [COMMAND, "build"] : ["node_modules/typescript/bin/tsc"], best: Infinity };
}

function measure(type, typescript, turns) {
  const [ours, plain] = [true, false].map((plugin) => projectOf(type, typescript, plugin));
  for (let turn = 0; turn < turns; turn++) {
    for (const build of [ours, plain]) {
      const start = performance.now();
      node(build.command, build.directory);
      build.best = Math.min(build.best, performance.now() - start);
    }
  }
  const bytes = fs.statSync(path.join(ours.directory, "out/holder.js")).size;
  return {
    ratio: ours.best / plain.best,
    line: [`\`${type.name}\``, `TypeScript ${typescript}`, ...[ours.best, plain.best, bytes / 1000].map(figure)],
  };
}

function run(chosen, { quick }) {
  const six = chosen.map(({ type }) => measure(type, 6, quick ? 1 : 3));
  const seven = quick ? [] : chosen.map(({ type }) => measure(type, 7, 3));
  const head = ["type", "compiler", "attrs-ts, ms", "plain tsc, ms", "output, kB"];
  return {
    results: chosen.map((row, index) => result(row, six[index].ratio)),
    tables: [
      table(
        head,
        [...six, ...seven].map(({ line }) => line),
        2,
      ),
    ],
  };
}

export const published = { rows, run };
