#!/usr/bin/env node
import { inspect } from "node:util";
import { UserError } from "../project/user-error.js";
import { VERSION } from "../project/version.js";
import type { Command } from "./command.js";

interface Entry {
  readonly summary: string;
  /** A command is loaded only when it runs, as some bring large libraries. */
  readonly load: () => Promise<Command>;
}

const COMMANDS: Record<string, Entry> = {
  init: { summary: "add the plugin to tsconfig.json", load: async () => (await import("./init/init.js")).init },
  build: { summary: "compile the project, as tsc does", load: async () => (await import("./build.js")).build },
  check: { summary: "report errors and write no output", load: async () => (await import("./build.js")).check },
  expand: { summary: "write out the generated code", load: async () => (await import("./expand.js")).expand },
  pin: { summary: "write the signatures into the sources", load: async () => (await import("./pin/pin.js")).pin },
  lsp: {
    summary: "run TypeScript 7's language server, with the signatures",
    load: async () => (await import("./lsp/lsp.js")).lsp,
  },
  migrate: {
    summary: "turn class-validator classes and hand-written constructors into annotated classes",
    load: async () => (await import("./migrate.js")).migrate,
  },
};

function overview(): string {
  const list = Object.entries(COMMANDS).map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`);
  return `Usage: attrs-ts <command> [options]

${list.join("\n")}

attrs-ts <command> --help describes a command, and attrs-ts --version prints the version.`;
}

function print(text: string): number {
  console.log(text);
  return 0;
}

function asksForHelp(argument: string): boolean {
  return argument === "--help" || argument === "-h";
}

async function main([name, ...args]: readonly string[]): Promise<number> {
  if (name === undefined) {
    console.error(overview());
    return 1;
  }
  if (asksForHelp(name)) return print(overview());
  if (name === "--version" || name === "-v") return print(VERSION);
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new UserError(`There is no command '${name}'. The commands are ${Object.keys(COMMANDS).join(", ")}.`);
  }
  const command = await COMMANDS[name].load();
  return args.some(asksForHelp) ? print(command.help) : command.run(args);
}

// A reader such as `head` may stop early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    const message = error instanceof UserError ? `attrs-ts: ${error.message}` : inspect(error);
    // A watch that has failed would otherwise live on and do nothing.
    process.stderr.write(`${message}\n`, () => process.exit(1));
  },
);
