// Follows docs/tutorial.md from `init` on, and holds each command to the output that the page shows.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { makeProject, ROOT } from "./support/project";

const page = fs.readFileSync(path.join(ROOT, "docs/tutorial.md"), "utf8");
const blocks = (language) =>
  Array.from(page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm")), (match: any) => match[1]);
const [order, main, mistake, server] = blocks("ts fragment");
const [firstRun, plainTsc, wrongType, brokenRule, unordered, ...requests] = blocks("console");

/** A transcript's commands, each with the lines that it prints. `…` stands for lines that the page leaves out. */
function commandsOf(transcript) {
  const entries = transcript.split(/^\$ /m).slice(1);
  return entries.map((entry) => entry.trim().split("\n")).map(([command, ...lines]) => ({ command, lines }));
}

let project;

function follow(transcript, files = {}) {
  project.write(files);
  for (const { command, lines } of commandsOf(transcript)) {
    const [runner, name, ...args] = command.split(" ");
    const { output } = runner === "node" ? project.node(name) : project[name === "tsc" ? "tsc" : "attrsTs"](...args);
    if (!lines.includes("…")) expect(output.trim()).toBe(lines.join("\n"));
    for (const line of lines.filter((each) => each !== "…")) expect(output).toContain(line);
  }
}

beforeAll(() => {
  project = makeProject({ "src/order.ts": order, "src/main.ts": main }, { compiler: "7", packages: ["@types/node"] });
  fs.rmSync(path.join(project.directory, "tsconfig.json"));
  expect(project.attrsTs("init").status).toBe(0);
});

test("the first program and its four mistakes print what the page says", () => {
  follow(firstRun);
  follow(plainTsc);
  follow(wrongType, { "src/main.ts": main + mistake });
  follow(brokenRule, { "src/main.ts": main + mistake.replace('"2"', "0.5") });
  follow(unordered, { "src/main.ts": main, "src/order.ts": order.replace("rename:", "order: true, rename:") });
});

test("the server answers as the page says", async () => {
  follow("$ npx attrs-ts build", { "src/order.ts": order, "src/main.ts": main, "src/server.ts": server });
  const env = { ...process.env, PORT: "0", FORCE_COLOR: "0" };
  const child = spawn(process.execPath, ["dist/server.js"], { cwd: project.directory, env });
  try {
    const [address] = await once(child.stdout, "data");
    const url = `http://127.0.0.1:${/port: (\d+)/.exec(String(address))?.[1]}`;
    const exchanges = requests.flatMap(commandsOf);
    expect(exchanges).toHaveLength(3);
    for (const { command, lines } of exchanges) {
      const response = await fetch(url, { method: "POST", body: command.split("'")[1] });
      expect(await response.text()).toBe(lines.join("\n"));
    }
  } finally {
    child.kill();
  }
});
