import { define } from "@attrs-ts/runtime";

@define
export class Flat {
  id: number;
  name: string;
  email: string;
  score: number;
  active: boolean;
}
