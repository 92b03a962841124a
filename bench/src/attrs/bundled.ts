import { define } from "@attrs-ts/runtime";

@define
export class User {
  id: number;
  name: string;
  email: string;
  active: boolean;
  tags: string[];
}
