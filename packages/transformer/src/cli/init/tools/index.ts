import { esbuild, rollup, rspack, vite, webpack } from "./bundlers.js";
import { compiler } from "./compiler.js";
import { editor } from "./editor.js";
import { eslint } from "./eslint.js";
import { jest } from "./jest.js";
import type { Tool } from "./tool.js";

/** The tools that `init` recognises, in the order of their steps. */
// prettier-ignore
export const TOOLS: readonly Tool[] = [
  compiler,
  vite,
  rollup,
  webpack,
  rspack,
  esbuild,
  jest,
  eslint,
  editor,
];
