import { readFileSync } from "node:fs";
import { evolve, structure } from "@attrs-ts/runtime";
import { Point } from "./point.js";
import { heading, indented, show } from "./print.js";

function printFile(relativePath: string): void {
  console.log(indented(readFileSync(new URL(relativePath, import.meta.url), "utf8")));
}

export function tour(): void {
  heading("A class");
  printFile("../src/point.ts");
  heading("The JavaScript generated for it");
  printFile("./point.js");

  heading("What that code does");
  const point = new Point({ x: 1, y: 2 });
  show("`${point}`", () => `${point}`);
  show("point.equals(new Point({ x: 1, y: 2 }))", () => point.equals(new Point({ x: 1, y: 2 })));
  show("point.lt(evolve(point, { y: 3 }))", () => point.lt(evolve(point, { y: 3 })));
  show("JSON.stringify(point)", () => JSON.stringify(point));
  show("structure(Point, { x: 5 })", () => structure(Point, { x: 5 }));
  show('structure(Point, { y: "2" })', () => structure(Point, { y: "2" }));
}
