// fixtures/nest, built by Nest's own command and served on loopback.
import path from "node:path";
import { tool } from "../hosts/tools";
import { readFiles, ROOT } from "../support/project";
import { nestProject, ownCopy, serve } from "./support";

const under = (folder, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, text]));

let build;
const servers: any = {};

beforeAll(() => {
  const project = nestProject(
    {
      ...under("src/", readFiles(path.join(ROOT, "fixtures/nest"))),
      "nest-cli.json": { compilerOptions: { plugins: ["@nestjs/swagger"] } },
    },
    { tools: ["class-validator", "class-transformer"], defaults: { jsonSchema: true } },
  );
  ownCopy(project, "typescript");
  const patched = project.node("node_modules/ts-patch/bin/ts-patch.js", "patch", "typescript.js");
  if (patched.status !== 0) throw new Error(patched.output);
  build = project.run(process.execPath, tool("@nestjs/cli/bin/nest.js"), "build");
  if (build.status !== 0) throw new Error(build.output);
  servers.express = serve(project, "out/main.js", "express");
  servers.fastify = serve(project, "out/main.js", "fastify");
  servers.bare = serve(nestProject(under("out/", readFiles(path.join(project.directory, "out")))), "out/bare.js");
});

afterAll(() => Object.values(servers).forEach((server: any) => server.stop()));

const NEW_USER = { display_name: " Cy ", email_address: "cy@example.com", password: "a long secret" };
const ANN = { id: 1, display_name: "Ann", email_address: "ann@example.com", addresses: [] };

/** The paths that a refusal names. */
function refusedAt({ status, body }, expected = 400) {
  expect({ status, statusCode: body.statusCode }).toEqual({ status: expected, statusCode: expected });
  return body.message.map((message) => message.split(": ")[0]);
}

test("nest build has nothing to say", () => {
  expect(build.output).toBe("");
});

describe.each(["express", "fastify", "bare"])("%s", (name) => {
  const send = (...args) => servers[name].send(...args);

  test("a body becomes an instance, and the reply has no secret", async () => {
    expect(await send("POST", "/users", { ...NEW_USER, addresses: [{ city: "Oslo" }], admin: true })).toEqual({
      status: 201,
      body: { id: 2, display_name: "Cy", email_address: "cy@example.com", addresses: [{ city: "Oslo" }] },
    });
  });

  test("a bad body gets Nest's usual 400, with each path and no secret", async () => {
    const reply = await send("POST", "/users", { ...NEW_USER, password: "hunter2", addresses: [{ city: 5 }] });
    expect(refusedAt(reply).sort()).toEqual(["addresses.0.city", "password"]);
    expect(reply.body.error).toBe("Bad Request");
    expect(JSON.stringify(reply.body)).not.toContain("hunter2");
    expect(refusedAt(await send("POST", "/users"))).toEqual(["display_name", "email_address", "password"]);
  });

  test("an update checks the route's parameters and a body whose fields are all optional", async () => {
    expect(await send("PATCH", "/users/7", { display_name: "Di" })).toEqual({
      status: 200,
      body: { ...ANN, id: 7, display_name: "Di" },
    });
    expect(refusedAt(await send("PATCH", "/users/7", { email_address: "no" }))).toEqual(["email_address"]);
    expect(refusedAt(await send("PATCH", "/users/7", []))).toEqual(["body"]);
    expect(refusedAt(await send("PATCH", "/users/seven", {}))).toEqual(["id"]);
  });

  test("a query is read as a form", async () => {
    expect((await send("GET", "/users/search?page_size=5&tags=a")).body).toEqual({
      printed: 'Search(pageSize=5, tags=["a"], since=undefined)',
    });
    expect(refusedAt(await send("GET", "/users/search?page_size=500&since=soon")).sort()).toEqual([
      "page_size",
      "since",
    ]);
  });

  test("an array is checked through a schema, or through a pipe with its own options", async () => {
    for (const method of ["POST", "PUT"])
      expect((await send(method, "/users/addresses", [{ city: "Oslo" }])).body).toEqual(['Address(city="Oslo")']);
    expect(refusedAt(await send("POST", "/users/addresses", [{ city: "Oslo" }, {}]))).toEqual(["1.city"]);
    expect(refusedAt(await send("POST", "/users/addresses"))).toEqual(["body"]);
    expect(refusedAt(await send("PUT", "/users/addresses", [{ city: "Oslo", zip: 1 }]), 422)).toEqual(["0.zip"]);
  });

  test("a second pipe leaves an instance alone", async () => {
    expect((await send("GET", "/users/twice?page_size=3")).body).toEqual({ size: 3 });
    expect((await send("POST", "/users/categories", { name: "a" })).body).toEqual({ name: "a", children: [] });
  });

  test("instances inside a plain class, and rows that are written as a class, keep their secrets", async () => {
    expect((await send("GET", "/users/page")).body).toEqual({ items: [ANN], byRole: { owner: { user: ANN } } });
    expect((await send("GET", "/users/rows")).body).toEqual([
      { id: 3, display_name: "Bo", email_address: "bo@example.com", addresses: [] },
    ]);
  });
});

describe.each(["express", "fastify"])("%s, beside class-validator", (name) => {
  const send = (...args) => servers[name].send(...args);

  test("each parameter of a route is checked by its own library", async () => {
    expect((await send("POST", "/mixed?page_size=3", { stars: 4 })).body).toEqual({
      isInstance: true,
      stars: 4,
      size: 3,
    });
    expect((await send("POST", "/mixed", { stars: 0 })).body.message).toEqual(["stars must not be less than 1"]);
    expect(refusedAt(await send("POST", "/mixed?page_size=x", { stars: 4 }))).toEqual(["page_size"]);
  });

  test("a wrapper follows class-transformer's decorators, and the instances in it their own rules", async () => {
    expect((await send("GET", "/mixed/audit")).body).toEqual([{ by: ANN, owner: "Ann" }]);
  });

  test("so does a wrapper that an annotated class's own toJSON returns", async () => {
    expect((await send("GET", "/mixed/trail")).body).toEqual({ audits: [{ by: ANN, owner: "Ann" }] });
  });
});

test("without class-validator, a class that is not annotated is a fault of the program", async () => {
  expect((await servers.bare.send("POST", "/unchecked", { text: 5 })).status).toBe(500);
  expect((await servers.bare.send("GET", "/users/page")).status).toBe(200);
  expect(servers.bare.output()).toContain("AttrsPipe cannot check Unchecked");
});

describe.each([
  ["3.0", 0],
  ["3.1", 1],
])("the document of OpenAPI %s", (_, index) => {
  let document;
  beforeAll(async () => (document = (await servers.express.started).documents[index]));

  const named = ({ $ref }) => document.components.schemas[$ref.replace("#/components/schemas/", "")];
  const schemaOf = ({ content }) => content["application/json"].schema;

  test("describes a body with its real keys and rules", () => {
    const body = named(schemaOf(document.paths["/users"].post.requestBody));
    expect(Object.keys(body.properties)).toEqual([
      "display_name",
      "email_address",
      "password",
      "recovery_code",
      "addresses",
    ]);
    expect(body.required).toEqual(["display_name", "email_address", "password"]);
    expect(body.properties.email_address.format).toBe("email");
    expect(body.properties.password.writeOnly).toBe(true);
    expect(named(body.properties.addresses.items).properties.city).toMatchObject({ type: "string" });
    expect(named(schemaOf(document.paths["/users/{id}"].patch.requestBody)).required).toBeUndefined();
  });

  test("has no secret in a reply, even of a class that is also a body", () => {
    const { requestBody, responses } = document.paths["/users"].put;
    expect([schemaOf(requestBody), schemaOf(responses[200])].map(({ $ref }) => $ref.split("/").pop())).toEqual([
      "UserInput",
      "User",
    ]);
    const { User, UserInput, UserPage } = document.components.schemas;
    expect(Object.keys(User.properties)).toEqual(Object.keys(ANN));
    expect(User.properties.display_name.description).toBe("The name that others see.");
    expect(User.properties.email_address.example).toBe("ann@example.com");
    expect(Object.keys(document.components.schemas.Category.properties)).toEqual(["name", "children"]);
    expect(UserInput.required).toContain("password");
    expect(named(UserPage.properties.items.items)).toBe(User);
  });

  test("describes queries, route parameters and arrays", () => {
    expect(document.paths["/users/search"].get.parameters).toMatchObject([
      { name: "page_size", in: "query", required: false, schema: { type: "number", maximum: 100, default: 20 } },
      { name: "tags", in: "query", required: false, schema: { type: "array" } },
      { name: "since", in: "query", required: false },
    ]);
    expect(document.paths["/users/{id}"].patch.parameters).toEqual([
      { name: "id", in: "path", required: true, schema: { type: "number", minimum: 1 } },
    ]);
    for (const { requestBody } of Object.values<any>(document.paths["/users/addresses"]))
      expect(named(schemaOf(requestBody).items).required).toEqual(["city"]);
  });

  test("keeps swagger's own models, leads every reference somewhere, and shows nothing internal", () => {
    expect(named(schemaOf(document.paths["/mixed"].post.requestBody))).toBe(document.components.schemas.Rating);
    const text = JSON.stringify(document);
    const references = Array.from(text.matchAll(/\{?"\$ref":"([^"]*)"/g), ([, $ref]) => ({ $ref }));
    expect(references.filter((each) => !named(each))).toEqual([]);
    expect(text).not.toMatch(/~attrs|internal_?note/i);
  });
});
