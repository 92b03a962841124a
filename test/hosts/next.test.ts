import fs from "node:fs";
import path from "node:path";
import { link } from "../support/link.js";
import { packedPackage } from "../support/packed.js";
import { PLUGIN, ROOT, temporaryDirectory, writeFiles } from "../support/project.js";
import { browserTest, shown, withPage } from "./browser.js";
import { expectNoOldInstances, HOT_VIEW } from "./hot-updates.js";
import { expectPass, JOB, MISTAKE, MISTAKE_REPORT, PAUSED, stateOf, whileRunning } from "./support.js";
import { runIn, tool } from "./tools.js";

jest.setTimeout(600_000);

const NEXT = "../node_modules/next/dist/bin/next";
const LISTEN = ["--hostname", "127.0.0.1", "--port", "0"];
const READY = /(http:\/\/127\.0\.0\.1:\d+)[^]*Ready/;

/** Puts a package and its dependencies in a folder's node_modules. Turbopack follows no link that leaves its root. */
function install(directory, name, from) {
  const [source, target] = [fs.realpathSync(from), path.join(directory, "node_modules", name)];
  if (fs.existsSync(target)) return;
  for (const entry of fs.readdirSync(source, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = path.join(entry.parentPath, entry.name);
    const copy = path.join(target, path.relative(source, file));
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    try {
      fs.linkSync(file, copy);
    } catch {
      // The temporary folder is on another disk.
      fs.copyFileSync(file, copy);
    }
  }
  const { dependencies, optionalDependencies } = require(path.join(source, "package.json"));
  for (const each of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const beside = path.join(source.slice(0, -name.length), each);
    if (fs.existsSync(beside)) install(directory, each, beside);
  }
}

const root = temporaryDirectory();

beforeAll(() => {
  for (const name of ["next", "react", "react-dom", "@types/react", "@types/react-dom"])
    install(root, name, tool(name));
  install(root, "@attrs-ts/runtime", packedPackage("runtime"));
  install(root, "@types/node", path.join(ROOT, "node_modules/@types/node"));
  link(root, "@attrs-ts/transformer", packedPackage("transformer"));
  link(root, "typescript", path.join(ROOT, "test/compilers/ts-7/node_modules/typescript"));
  writeFiles(root, { "package.json": { private: true, workspaces: ["*"] }, "package-lock.json": {} });
});

const compilerOptions = {
  strict: true,
  target: "ES2017",
  lib: ["dom", "esnext"],
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "react-jsx",
  isolatedModules: true,
  incremental: true,
  noEmit: true,
  skipLibCheck: true,
  plugins: [PLUGIN, { name: "next" }],
};

const APP = {
  ...JOB,
  // Next.js does not take `x.js` for `x.ts`.
  "src/job.ts": JOB["src/job.ts"].replaceAll(".js", ""),
  ...HOT_VIEW,
  "package.json": { private: true },
  "tsconfig.json": {
    compilerOptions,
    include: ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts"],
    exclude: ["node_modules"],
  },
  "next.config.ts": `import withAttrs from "@attrs-ts/transformer/next";
    import type { NextConfig } from "next";
    const nextConfig: NextConfig = { transpilePackages: ["tickets"] };
    export default withAttrs(nextConfig);`,
  "src/app/layout.tsx": `import "./style.css";
    export default function Layout({ children }: LayoutProps<"/">) {
      return <html><body>{children}</body></html>;
    }`,
  "src/app/style.css": "output { display: block }",
  "src/app/page.tsx": `import View from "../view";
    import Form from "./form";
    export default function Page() {
      return <><View /><Form /></>;
    }`,
  // The directives must stay first in files that declare a class.
  "src/app/form.tsx": `"use client";
    import { frozen } from "@attrs-ts/runtime";
    import { useState } from "react";
    import { ask } from "./actions";
    @frozen class Answer { text: string = "none"; }
    export default function Form() {
      const [answer, setAnswer] = useState(new Answer());
      return <button onClick={async () => setAnswer(new Answer({ text: await ask("paused") }))}>{answer.text}</button>;
    }`,
  "src/app/actions.ts": `"use server";
    import { define, tryStructure } from "@attrs-ts/runtime";
    import type { State } from "../alias";
    @define class Question { state: State; }
    export async function ask(state: string) {
      return \`action=\${tryStructure(Question, { state }).ok}\`;
    }`,
  "src/app/api/route.ts": `import { tryStructure } from "@attrs-ts/runtime";
    import { Ticket } from "tickets";
    import { accepts } from "../../job";
    export function POST() {
      return new Response(\`route=\${accepts("paused")} package=\${tryStructure(Ticket, { state: "paused" }).ok}\`);
    }`,
};

const TICKETS = {
  "package.json": { name: "tickets", exports: "./index.ts" },
  "tsconfig.json": { compilerOptions },
  "state.ts": stateOf("idle"),
  "index.ts": `import { define } from "@attrs-ts/runtime";
    import type { Known } from "./state";
    @define export class Ticket { state: Known; }`,
};

/** An app, beside a workspace package that exports its sources. */
function nextApp(name) {
  const [directory, tickets] = [name, `${name}-tickets`].map((each) => path.join(root, each));
  writeFiles(directory, APP);
  writeFiles(tickets, TICKETS);
  if (!fs.existsSync(path.join(directory, "node_modules"))) link(directory, "tickets", tickets);
  return {
    directory,
    write: (files) => writeFiles(directory, files),
    read: (file) => fs.readFileSync(path.join(directory, file), "utf8"),
    pauseTickets: () => writeFiles(tickets, { "state.ts": stateOf("idle", "paused") }),
    next: (...args) => runIn(directory, process.execPath, NEXT, ...args),
  };
}

const fromRoute = async (address) => (await fetch(`${address}/api`, { method: "POST" })).text();

async function fromAction(page) {
  await page.click("button");
  return page.textContent("button:has-text('action=')");
}

/** The dev server learns of an edit some time after it is written. */
async function expectRouteToSay(address, expected) {
  let text;
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await new Promise((done) => setTimeout(done, 200)))
    if (expected.test((text = await fromRoute(address)))) break;
  expect(text).toMatch(expected);
}

describe.each(["turbopack", "webpack"])("with %s", (bundler) => {
  browserTest("next dev serves a route, an action and a component, and follows their types", async () => {
    const app = nextApp(`dev-${bundler}`);
    await whileRunning(app.directory, [NEXT, "dev", `--${bundler}`, ...LISTEN], async (printed) => {
      const [, address] = await printed(READY);
      expect(await fromRoute(address)).toBe("route=false package=false");
      await withPage(async (page) => {
        await page.goto(address);
        await shown(page, "clicks=0");
        expect(await fromAction(page)).toBe("action=false");
        await expectNoOldInstances(app, page);
        expect(await fromAction(page)).toBe("action=true");
      });
      app.pauseTickets();
      await expectRouteToSay(address, /^route=true package=true$/);
      app.write({
        "src/wrong.ts": MISTAKE,
        "src/app/api/route.ts": `import "../../wrong";\n${APP["src/app/api/route.ts"]}`,
      });
      await expectRouteToSay(address, MISTAKE_REPORT);
    });
  });

  browserTest("next build serves them too, and its cache follows their types", async () => {
    const app = nextApp(`build-${bundler}`);
    for (const paused of [false, true]) {
      expectPass(app.next("build", `--${bundler}`));
      await whileRunning(app.directory, [NEXT, "start", ...LISTEN], async (printed) => {
        const [, address] = await printed(READY);
        expect(await fromRoute(address)).toBe(`route=${paused} package=${paused}`);
        await withPage(async (page) => {
          await page.goto(address);
          await shown(page, `clicks=0 current=true tries=0 paused=${paused}`);
          expect(await fromAction(page)).toBe(`action=${paused}`);
        });
      });
      app.write(PAUSED);
      app.pauseTickets();
    }
  });
});

test("a type error fails next build", () => {
  // If the test above has run, this build starts from its cache.
  const app = nextApp("build-turbopack");
  app.write({ "src/unused.ts": `import { Job } from "./job";\nnew Job({ state: "paused" });` });
  expect(app.next("build")).toMatchObject({
    status: 1,
    output: expect.stringMatching(/src\/unused\.ts\(2,11\): error TS2322/),
  });
});
