import path from "node:path";
import { mentions, scriptsRunning, type Situation } from "../situation.js";
import { withLines, type SetUp, type Tool } from "./tool.js";

const CONFIG = "bunfig.toml";

function preload(situation: Situation, entry: string): SetUp {
  // `bun test` does not read the first one.
  const lines = [`preload = ["${entry}"]`, "", "[test]", `preload = ["${entry}"]`];
  if (mentions(situation, CONFIG, entry)) return {};
  if (situation.fileNames.includes(CONFIG))
    return { steps: [withLines(`In ${CONFIG}, with the first line above any table:`, lines)] };
  const fileName = path.join(situation.directory, CONFIG);
  const report = `Created ${CONFIG}, which sets up \`bun run\` and \`bun test\`.`;
  return { writes: [{ fileName, text: `${lines.join("\n")}\n`, report }] };
}

export const bun: Tool = {
  isUsed: (situation) =>
    [CONFIG, "bun.lock", "bun.lockb"].some((name) => situation.fileNames.includes(name)) ||
    ["@types/bun", "bun-types"].some((name) => situation.packages.has(name)) ||
    scriptsRunning(situation, "bun").length > 0,
  setUp(situation) {
    const entry = `${situation.plugin}/bun`;
    const { writes, steps = [] } = preload(situation, entry);
    const bundling = scriptsRunning(situation, "bun build").map((name) =>
      withLines(`In the "${name}" script, \`bun build\` loads no plugin. Run a file that calls \`Bun.build\`, with:`, [
        `import attrs from "${entry}";`,
        "plugins: [attrs()],",
      ]),
    );
    return { writes, steps: [...steps, ...bundling] };
  },
};
