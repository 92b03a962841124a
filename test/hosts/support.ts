import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

export const stateOf = (...states) => `export type Known = ${states.map((each) => `"${each}"`).join(" | ")};\n`;

/** The type of `Job.state` is two type-only imports away, and `fail` throws on line 12. A part and a shape check it too. */
export const JOB = {
  "src/state.ts": stateOf("idle", "busy"),
  "src/alias.ts": `import type { Known } from "./state.js";\nexport type State = Known;\n`,
  "src/owner.ts": `import { frozen } from "@attrs-ts/runtime";\n@frozen export class Owner { name: string; }\n`,
  "src/parts.ts": `import { define, is, omit, partial, shape, tryStructure } from "@attrs-ts/runtime";
import type { State } from "./alias.js";

@define class Task { id: number; state: State; }
@define class Changes extends partial(omit(Task, ["id"])) {}

export const readsAsPart = (state: string): boolean => tryStructure(Changes, { state }).ok;
export const fitsShape = (state: string): boolean => is(shape<State>(), state);
`,
  "src/job.ts": `import { define, field } from "@attrs-ts/runtime";
import type { State } from "./alias.js";
import type { Owner } from "./owner.js";
import { fitsShape, readsAsPart } from "./parts.js";
@define
export class Job {
  state: State;
  owner?: Owner;
  tries: number = field({ default: 0, validator: (tries) => tries >= 0 });

  fail(): never {
    throw new Error("failed");
  }
}

export function accepts(state: string): boolean {
  try {
    return [readsAsPart(state), fitsShape(state), new Job({ state: state as State }).state === state].every(Boolean);
  } catch {
    return false;
  }
}
`,
};

export const MAIN = `import { accepts, Job } from "./job.js";
console.log(\`\${new Job({ state: "idle" })}\`, \`paused=\${accepts("paused")}\`);
try {
  new Job({ state: "idle" }).fail();
} catch (error) {
  console.log((error as Error).stack);
}
`;

/** What `MAIN` prints. */
export function expectMainOutput(output, paused = false) {
  expect(output).toContain(`Job(state="idle", owner=undefined, tries=0) paused=${paused}`);
  expect(output).toMatch(/src[\\/]job\.ts:12:11/);
}

/** An edit to the distant type alone, after which `Job` accepts "paused". */
export const PAUSED = { "src/state.ts": stateOf("idle", "paused") };

/**
 * Writes files until a watcher has printed a match. A watcher may start to watch a file only some time after its
 * program has printed, and would miss a single write.
 */
export async function writeUntil(project, files, match: Promise<unknown>) {
  let timer;
  const write = (wait) => {
    project.write(files);
    timer = setTimeout(write, wait, wait * 2);
  };
  write(4000);
  await match.finally(() => clearTimeout(timer));
}

/** Shows the output of a command that has failed, and returns that of one that has not. */
export function expectPass({ status, output }) {
  expect(status === 0 ? "" : output || status).toBe("");
  return output;
}

export const MISTAKE = `import { define } from "@attrs-ts/runtime";\n\n@define({ ordr: true })\nexport class Wrong {}\n`;
export const MISTAKE_REPORT = /wrong\.ts:3:11 - error TS\d+: .*'ordr'/;

/** Runs `steps` beside a process that goes on until it is stopped. */
export async function whileRunning(directory, args, steps, program = process.execPath) {
  const child = spawn(program, args, { cwd: directory, env: environment() });
  const closed = new Promise((resolve) => child.on("exit", resolve));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  /** Waits for a match in what has been printed since the last one. */
  const printed = async (pattern: RegExp) => {
    for (const deadline = Date.now() + 150_000; ; await new Promise((resolve) => setTimeout(resolve, 50))) {
      const text = stripVTControlCharacters(output);
      const match = pattern.exec(text);
      if (match) {
        output = text.slice(match.index + match[0].length);
        return match;
      }
      if (child.exitCode !== null || Date.now() > deadline) throw new Error(`Never printed ${pattern}:\n${text}`);
    }
  };
  try {
    await steps(printed);
  } finally {
    child.kill();
    await closed;
  }
}

/** A runner that is started from a test must not take itself for one of this run's workers, or for CI. No tool may call home. */
export function environment() {
  const { JEST_WORKER_ID, NODE_ENV, CI, ...rest } = process.env;
  return {
    ...rest,
    NO_COLOR: "1",
    DO_NOT_TRACK: "1",
    NEXT_TELEMETRY_DISABLED: "1",
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
    DENO_NO_UPDATE_CHECK: "1",
    BUN_ENABLE_CRASH_REPORTING: "0",
    npm_config_update_notifier: "false",
  };
}
