import { bun } from "./bun.js";
import { esbuild, rolldown, rollup, rspack, tsdown, vite, webpack } from "./bundlers.js";
import { compiler } from "./compiler.js";
import { drizzle } from "./drizzle.js";
import { editor } from "./editor.js";
import { eslint } from "./eslint.js";
import { jest } from "./jest.js";
import { nest } from "./nest.js";
import { next } from "./next.js";
import { deno, node, tsx } from "./runners.js";
import { jestSnapshots, vitestSnapshots } from "./snapshots.js";
import type { Tool } from "./tool.js";
import { turborepo } from "./turborepo.js";

/** The tools that `init` recognises, in the order of their steps. */
// prettier-ignore
export const TOOLS: readonly Tool[] = [
  compiler,
  nest,
  next,
  vite,
  vitestSnapshots,
  rollup,
  rolldown,
  tsdown,
  webpack,
  rspack,
  esbuild,
  jest,
  jestSnapshots,
  node,
  tsx,
  bun,
  deno,
  drizzle,
  turborepo,
  eslint,
  editor,
];
