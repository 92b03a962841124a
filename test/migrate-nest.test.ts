// Sends the same requests to a NestJS application before and after its migration.
import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { toolProject } from "./hosts/tools.js";
import requests from "./migrate-requests.js";
import { readFiles, ROOT } from "./support/project.js";

const SOURCES = Object.fromEntries(
  Object.entries(readFiles(path.join(ROOT, "fixtures/migrate-nest"))).map(([name, text]) => [`src/${name}`, text]),
);
const TOOLS = ["common", "core", "platform-express", "swagger"].map((name) => `@nestjs/${name}`);

let project, before;

function serve(folder) {
  expect(project.node(`${folder}/main.js`, "requests.json", "replies.json").output).toBe("");
  const { replies, schemas } = JSON.parse(project.read("replies.json"));
  const unworded = replies.map((reply) =>
    reply.status < 400 ? reply : { ...reply, body: { ...reply.body, message: [] } },
  );
  return { replies: unworded, schemas };
}

function migrate(...flags) {
  const { status, stdout, stderr } = project.attrsTs("migrate", "src", ...flags);
  expect([status, stderr]).toEqual([0, ""]);
  expect(project.attrsTs("build").output).toBe("");
  const migrated = [...stdout.matchAll(/: migrated (\w+)/g)].map((match) => match[1]).join(" ");
  return { report: stdout, migrated, ...serve("out") };
}

beforeAll(() => {
  project = toolProject(
    { ...SOURCES, "requests.json": requests },
    {
      tools: [...TOOLS, "class-validator", "class-transformer", "reflect-metadata"],
      type: "module",
      packages: ["@types/node"],
      options: {
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
        useDefineForClassFields: false,
        noImplicitOverride: true,
      },
    },
  );
  // A linked package would look for its peers beside its real folder.
  const runtime = path.join(project.directory, "node_modules/@attrs-ts/runtime");
  const packed = fs.realpathSync(runtime);
  fs.unlinkSync(runtime);
  fs.cpSync(packed, runtime, { recursive: true });
  expect(project.tsc("--outDir", "old").output).toBe("");
  before = serve("old");
});

describe("with no flag", () => {
  let after;
  beforeAll(() => (after = migrate()));

  test("the request classes move, and the pipe, the serializer and the document are replaced", () => {
    expect(after.migrated).toBe("Author NewBook Reprint Draft Member Loan Renewal Place Review");
    expect(after.report).toContain("8 of 15 request classes migrated.");
    expect(project.read("src/main.ts")).not.toMatch(/ValidationPipe|ClassSerializerInterceptor|SwaggerModule/);
    expect(project.read("src/exact.ts")).toContain('class Draft extends partial(omit(NewBook, ["shelf"]))');
  });

  test("each request gets the same status and body", () => {
    const statuses = before.replies.map(({ status }) => status);
    for (const status of [201, 422]) expect(statuses.filter((one) => one === status).length).toBeGreaterThan(200);
    expect(after.replies).toEqual(before.replies);
    expect(JSON.stringify(after.replies.map(({ body }) => body))).not.toContain("hunter2");
  });

  test("swagger's decorators still reach the document", () => {
    expect(after.schemas.NewBook.properties.title.example).toBe("Dune");
  });

  test.each([
    ["Note", "--allow types"],
    ["Room", "together with RoomChanges"],
    ["RoomChanges", "--allow partials"],
    ["Search", "--allow queries"],
    ["Hidden", "--allow imports"],
    ["Twice", "reads more than the property's value"],
    ["Position", "can call its constructor without arguments"],
  ])("%s stays, with its reason", (name, reason) => {
    expect(after.report).toMatch(new RegExp(`left ${name} alone: .*${reason}`));
  });
});

test("a second run with flags changes only the routes of the classes that it reports", () => {
  const { migrated, report, replies } = migrate("--allow", "types,partials", "--allow", "queries,imports");
  expect(migrated).toBe("Note Room RoomChanges Search Hidden");
  expect([...report.matchAll(/note on (\w+): .*\(--allow (\w+)\)/g)].map((match) => match.slice(1).join(" "))).toEqual([
    "Note types",
    "RoomChanges partials",
    "RoomChanges partials",
    "Hidden imports",
    "Search queries",
  ]);
  const changed = replies.filter((reply, index) => !isDeepStrictEqual(reply, before.replies[index]));
  expect([...new Set(changed.map(({ route }) => route.split("?")[0]))]).toEqual([
    "note",
    "changes",
    "hidden",
    "search",
  ]);
});
