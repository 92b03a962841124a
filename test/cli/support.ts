import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/project";

/** One class of each kind that needs something of its own from `pin`. */
export const SHOP = fs.readFileSync(path.join(__dirname, "shop.ts"), "utf8");

/** What the shop's `shown` holds. */
export const SHOWN = [
  'Money(amount=250, currency="EUR")',
  true,
  'Book(name="Emma", label="EMMA", tag=undefined, tags=[], extra=undefined, note="used", pages=100)',
  "Size(width=2, height=1)",
  "Range(low=1, high=5)",
  "Sold out",
  "Link(next=Link(next=undefined))",
  true,
];

export function shownBy(project) {
  return project.node("-p", 'JSON.stringify(require("./out/shop.js").shown)');
}

export const STRICT = [
  "--noUnusedLocals",
  "--noUnusedParameters",
  "--noImplicitOverride",
  "--exactOptionalPropertyTypes",
  "--noUncheckedIndexedAccess",
  "--noImplicitReturns",
  "--noPropertyAccessFromIndexSignature",
];

export const CLEAN = { status: 0, output: "" };

/** Stock tsc of any version, whichever the project has. */
export function stockTsc(project, version, ...args) {
  return project.node(path.join(ROOT, `test/compilers/ts-${version}/node_modules/typescript/bin/tsc`), ...args);
}

export function bytesOf(project, name) {
  return fs.readFileSync(path.join(project.directory, name));
}
