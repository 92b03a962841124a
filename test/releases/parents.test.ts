// A subclass that redeclares a field, under a compiled parent whose default reads that field.
import { build, load, type Release } from "./releases";

const PARENT = `import { define } from "@attrs-ts/runtime";

@define
export class Base {
  host = "a";
  url: string = "http://" + this.host;
}
`;

const CHILD = `import { define } from "@attrs-ts/runtime";
import { Base } from "parent";

@define
export class Sub extends Base {
  port = 80;
  host: string = "b:" + this.port;
}
`;

test.each<Release>(["0.1.1", "today"])("the default of a parent from %s sees the redeclared field", async (release) => {
  const outputs = await build(release, { "src/index.ts": PARENT }, { declaration: true });
  const parent = Object.fromEntries(
    Object.entries(outputs).map(([name, text]) => [`node_modules/parent/${name}`, text]),
  );
  const child = await build("today", { ...parent, "src/index.ts": CHILD });
  const { Sub } = load({ ...parent, ...child }, { ".": "today" });
  expect(JSON.stringify(new Sub())).toBe('{"url":"http://b:80","port":80,"host":"b:80"}');
});
