import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../scripts/pnpm.mjs";

export const here = path.join(root, "bench");
export const COMMAND = path.join(root, "packages/transformer/dist/cli/main.js");

/** Each is also a folder of dist. */
export const FORMATS = { esm: "ES modules", cjs: "CommonJS" };

/** Runs Node and returns what it printed. */
export function node(args, cwd = here) {
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed in ${cwd}\n${stdout.slice(0, 4000)}`);
  return stdout;
}

export function writeFiles(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    fs.writeFileSync(path.join(directory, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function figure(value) {
  if (value === undefined) return "";
  return value < 100 ? value.toFixed(1) : Math.round(value).toLocaleString("en-US");
}

/** A Markdown table whose columns line up. The first `textColumns` are aligned to the left. */
export function table(head, rows, textColumns = 1) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((cells) => cells[column].length)));
  const rule = widths.map((width, column) => (column < textColumns ? "-" : ":").padStart(width, "-"));
  const pad = (cell, column) => (column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]));
  return [head, rule, ...rows].map((cells) => `| ${cells.map(pad).join(" | ")} |`).join("\n");
}

/** An object with a value for each module format. They are made one after the other. */
export async function forEachFormat(make) {
  const values = {};
  for (const format of Object.keys(FORMATS)) values[format] = await make(format);
  return values;
}

/** How many processes a subject gets, and how many turns each of them takes. */
export function effort(quick) {
  return quick ? { processes: 1, turns: 5 } : { processes: 3, turns: 8 };
}
