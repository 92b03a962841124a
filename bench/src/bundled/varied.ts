import { define } from "@attrs-ts/runtime";

@define
export class Flat {
  id: number;
  name: string;
  role: "admin" | "member";
  tags: string[] = [];
  active: boolean;
}
