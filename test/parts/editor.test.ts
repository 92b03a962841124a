import { makeProject } from "../support/project";
import { Tsserver } from "../support/tsserver";

const USER = `import { define } from "@attrs-ts/runtime";
@define
export class User {
  id: number;
  /** What others see. */
  name: string;
  greet() {}
}
`;

const FORMS = `import { define, evolve, frozen, omit, partial } from "@attrs-ts/runtime";
import { User } from "./user";
@frozen
export class NewUser extends omit(User, ["id"]) {}
@define
export class UserChanges extends partial(NewUser) {}
export const read = (user: NewUser) => user.name;
// @ts-expect-error -- frozen
export const write = (fresh: NewUser) => (fresh.name = "");
export const change = (user: User) => evolve(user, new UserChanges({ }));
export const edit = (user: User) => evolve(user, {  });
`;

let server: Tsserver;

beforeAll(async () => {
  const files = { "src/user.ts": USER, "src/forms.ts": FORMS };
  server = new Tsserver(makeProject(files, { compiler: "6.0", options: { lib: ["ES2015"] } }).directory);
  await server.open("src/forms.ts");
});
afterAll(() => server.close());

const ask = (command, snippet) => server.request(command, server.at("src/forms.ts", snippet));
const names = async (snippet) => (await ask("completionInfo", snippet)).entries.map(({ name }) => name).sort();

test("the editor completes the names to borrow, and the keys of a part", async () => {
  expect(await server.problems("src/forms.ts")).toEqual([]);
  expect(await names('["‸id"]')).toEqual(["id", "name"]);
  expect(await names("UserChanges({‸ })")).toEqual(["name"]);
  expect(await names("evolve(user, { ‸ })")).toEqual(["id", "name"]);
});

test("a borrowed field has its source's comment and definition", async () => {
  expect((await ask("quickinfo", "user.‸name")).documentation).toContain("What others see.");
  expect(await ask("definition", "user.‸name")).toMatchObject([
    { file: expect.stringMatching(/user\.ts$/), start: { line: 6 } },
  ]);
});
