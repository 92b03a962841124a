// The programs that run sources through `register`.
import { findFile, mentions, scriptsRunning, type Situation } from "../situation.js";
import { withLines, type Tool } from "./tool.js";

/** The names of the scripts that run a command without `register`. */
function scriptsWithoutRegister(situation: Situation, command: string): string[] {
  return scriptsRunning(situation, command).filter(
    (name) => !String(situation.scripts[name]).includes(`${situation.plugin}/register`),
  );
}

export const tsx: Tool = {
  isUsed: ({ packages }) => packages.has("tsx"),
  setUp(situation) {
    const flag = `--import ${situation.plugin}/register`;
    if (scriptsRunning(situation, "tsx").length === 0) return { steps: [`Run a file with \`tsx ${flag} FILE\`.`] };
    const names = scriptsWithoutRegister(situation, "tsx");
    return { steps: names.map((name) => `In the "${name}" script of package.json, add \`${flag}\` before the file.`) };
  },
};

/** Node strips types by itself and ts-node compiles one file at a time, so neither expands a class. */
export const node: Tool = {
  isUsed: () => true,
  setUp(situation) {
    const flag = `--import ${situation.plugin}/register`;
    const runsSource = (name: string): boolean => {
      const line = String(situation.scripts[name]);
      return /\bnode [^&;|]*\.[cm]?ts\b/.test(line) && !scriptsRunning(situation, "tsx").includes(name);
    };
    const steps = [
      ...scriptsWithoutRegister(situation, "node")
        .filter(runsSource)
        .map((name) => `In the "${name}" script of package.json, add \`${flag}\` before the file.`),
      ...scriptsWithoutRegister(situation, "ts-node").map(
        (name) => `In the "${name}" script of package.json, write \`node ${flag}\` for \`ts-node\`.`,
      ),
    ];
    return { steps };
  },
};

/** Deno's `--import` takes a path, so a file imports the entry. */
const DENO_PRELOAD = "register.mjs";

export const deno: Tool = {
  isUsed: (situation) => findFile(situation, "deno") !== undefined,
  setUp(situation) {
    const entry = `${situation.plugin}/register`;
    if (mentions(situation, DENO_PRELOAD, entry)) return {};
    const flags = `-A --no-check --import ./${DENO_PRELOAD}`;
    const instruction = `Give \`deno run\` and \`deno test\` the flags \`${flags}\`, with this in that file:`;
    return { steps: [withLines(instruction, [`import "${entry}";`])] };
  },
};
