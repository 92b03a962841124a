import { frozen } from "@attrs-ts/runtime";

@frozen({ order: true })
export class Point {
  x: number;
  y: number = 0;
}
