import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../scripts/pnpm.mjs";

export const here = path.join(root, "bench");
export const TSPC = path.join(root, "node_modules/ts-patch/bin/tspc.js");

/** Runs Node and returns what it printed. */
export function node(args, cwd = here) {
  return execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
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

export function table(head, rows) {
  const rule = head.map((_, index) => (index === 0 ? "---" : "---:"));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A row of a table of targets. */
export function target(measure, value, limit, format = (number) => number.toFixed(2)) {
  return [measure, format(value), format(limit), value <= limit ? "yes" : "**no**"];
}

export function targets(rows) {
  return table(["measure", "result", "at most", "reached"], rows);
}
