import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { environment } from "../hosts/support";
import { toolProject } from "../hosts/tools";

const NEST = ["common", "core", "platform-express", "platform-fastify", "swagger"].map((name) => `@nestjs/${name}`);

/** Puts a copy in the place of a linked package, which then finds its peers in the project and can be patched. */
export function ownCopy({ directory }, name) {
  const place = path.join(directory, "node_modules", name);
  const target = fs.realpathSync(place);
  fs.unlinkSync(place);
  fs.cpSync(target, place, { recursive: true });
}

/** A project with Nest's packages and its compiler options. `tools` are more packages of test/tools. */
export function nestProject(files, { tools = [], options = {}, ...settings }: any = {}) {
  const project = toolProject(files, {
    compiler: "6.0",
    type: "module",
    packages: ["@types/node"],
    tools: [...NEST, "reflect-metadata", "rxjs", ...tools],
    options: { experimentalDecorators: true, emitDecoratorMetadata: true, ...options },
    ...settings,
  });
  ownCopy(project, "@attrs-ts/runtime");
  return project;
}

/** Starts a program whose first line of output is JSON with its `url`. */
export function serve({ directory }, ...args) {
  const child = spawn(process.execPath, args, { cwd: directory, env: environment() });
  let output = "";
  child.stderr.on("data", (text) => (output += text));
  const started = new Promise<any>((resolve, reject) => {
    child.on("close", () => reject(new Error(output)));
    child.stdout.on("data", (text) => {
      const line = /^\{"url".*\n/m.exec((output += text));
      if (line) resolve(JSON.parse(line[0]));
    });
  });
  // The test that needs the server reports its failure.
  started.catch(() => {});
  return {
    started,
    output: () => output,
    stop: () => child.kill(),
    async send(method, route, data?) {
      const json = { headers: { "content-type": "application/json" }, body: JSON.stringify(data) };
      const response = await fetch((await started).url + route, { method, ...(data !== undefined && json) });
      return { status: response.status, body: (await response.json()) as any };
    },
  };
}
