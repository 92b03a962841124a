// Parts across compiled packages, one of them from release 0.1.1, whose classes `patch` must take too.
import { build, load, type Release } from "../releases/releases";
import { packedPackage } from "../support/packed";
import { readFiles } from "../support/project";

const MODELS = `
import { define, field, frozen, validators } from "@attrs-ts/runtime";

@frozen class Address { street: string; zip?: string }
@frozen export class Card { kind: "card" = "card"; last4: string; note?: string }
@frozen export class Cash { kind: "cash" = "cash"; note?: string }
@define export class Stored { id: number }

@define({ rename: "snake_case" })
export class User extends Stored {
  displayName: string = field({ alias: "name", validator: validators.minLen(2) });
  cents: number = field({ converter: (euros: number) => euros * 100 });
  password: string = field({ repr: false, json: "read" });
  limit: number = field({ default: this.cents, validator: (value) => value >= this.cents });
  address: Address;
  payment: Card | Cash = new Cash();
  labels: Record<string, string> = {};
}
`;

const FORMS = `
import { define, omit, partial } from "@attrs-ts/runtime";
import { User } from "models";

@define export class NewUser extends omit(User, ["id"]) {}
@define export class UserChanges extends partial(NewUser) { reason?: string }
`;

/** It is compiled by 0.1.1, which knows nothing of parts. */
const HEIRS = `
import { define } from "@attrs-ts/runtime";
import { NewUser, UserChanges } from "forms";

@define export class Signup extends NewUser { code: string; later?: UserChanges }
`;

const INDEX = `Object.assign(exports, ...["@attrs-ts/runtime", "models", "forms"].map((name) => ({ ...require(name) })));`;

function installed(name, files) {
  const entries = Object.entries({ ...files, "package.json": JSON.stringify({ name }) });
  return Object.fromEntries(entries.map(([file, text]) => [`node_modules/${name}/${file}`, text]));
}

async function compile(release: Release, name, source, packages = {}) {
  const files = await build(release, { ...packages, "src/index.ts": source }, { declaration: true });
  return { ...packages, ...installed(name, files) };
}

const NEW = { display_name: "Ada", cents: 2, password: "hunter2", address: { street: "High St", zip: "N1" } };

let packages, app;

beforeAll(async () => {
  packages = await compile("today", "forms", FORMS, await compile("0.1.1", "models", MODELS));
  app = load({ ...packages, "index.js": INDEX }, { ".": "today" });
});

function pathsOf(run) {
  try {
    return run();
  } catch (error: any) {
    return error.issues.map(({ path }) => path.join("."));
  }
}

test("a part borrows from a class that 0.1.1 compiled", () => {
  const { NewUser, structure, unstructure } = app;
  const user = structure(NewUser, { ...NEW, id: 1 });
  const { password, ...written } = NEW;
  expect(unstructure(user)).toEqual({ ...written, cents: 200, limit: 200, payment: { kind: "cash" }, labels: {} });
  expect(user.password).toBe(password);
  expect(`${user}`).not.toContain(password);
  expect(pathsOf(() => structure(NewUser, { ...NEW, display_name: "A", limit: 1 }))).toEqual(["display_name", "limit"]);
});

test("evolve applies a partial to such a class", () => {
  const { evolve, structure, User, UserChanges } = app;
  const user = structure(User, { ...NEW, id: 1 });
  const next = evolve(user, structure(UserChanges, { display_name: "Grace", cents: 1, reason: "asked" }));
  expect({ ...next }).toEqual({ ...user, displayName: "Grace", cents: 100 });
  expect(pathsOf(() => evolve(user, structure(UserChanges, { limit: 1 })))).toEqual(["limit"]);
});

test("so does patch", () => {
  const { patch, structure, unstructure, User } = app;
  const payment = { kind: "card", last4: "1234", note: "work" };
  const user = structure(User, { ...NEW, id: 1, payment, labels: { a: "1", b: "2" } });
  const next = patch(user, { address: { zip: null }, payment: { kind: "cash" }, labels: { a: null, c: "3" } });
  expect(unstructure(next)).toEqual({
    ...unstructure(user),
    address: { street: "High St" },
    payment: { kind: "cash" },
    labels: { b: "2", c: "3" },
  });
  expect(next.password).toBe("hunter2");
  const wrong = { id: null, display_name: "A", address: { street: 1 } };
  expect(pathsOf(() => patch(user, wrong))).toEqual(["id", "address.street", "display_name"]);
});

test("a class that 0.1.1 compiles extends one part and holds another", async () => {
  const own = Object.entries(readFiles(packedPackage("runtime"))).filter(([file]) => /\.(d\.ts|json)$/.test(file));
  const types = own.map(([file, text]) => [`node_modules/forms/node_modules/@attrs-ts/runtime/${file}`, text]);
  const heirs = await build("0.1.1", { ...packages, ...Object.fromEntries(types), "src/index.ts": HEIRS });
  const index = `${INDEX} Object.assign(exports, require("heirs"));`;
  const { Signup, structure } = load(
    { ...packages, ...installed("heirs", heirs), "index.js": index },
    { ".": "today" },
  );
  const signup = structure(Signup, { ...NEW, code: "x", later: { cents: 3 } });
  expect([signup.displayName, signup.cents, signup.code, signup.later.cents]).toEqual(["Ada", 200, "x", 300]);
});

test("a part refuses a source whose fields have changed since it was compiled", () => {
  const file = "node_modules/models/index.js";
  const changed = packages[file].replace(/(name: "User",[^]*?\blayout: )"\w+"/, '$1"other"');
  const { NewUser, structure } = load({ ...packages, [file]: changed, "index.js": INDEX }, { ".": "today" });
  expect(() => structure(NewUser, NEW)).toThrow("NewUser was compiled against another version of User");
});
