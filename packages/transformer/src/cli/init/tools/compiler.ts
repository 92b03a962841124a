import { scriptsRunning } from "../situation.js";
import type { Tool } from "./tool.js";

export const compiler: Tool = {
  isUsed: () => true,
  setUp(situation) {
    const scripts = situation.packages.has("ts-patch") ? [] : scriptsRunning(situation, "tsc");
    return {
      steps: [
        `Build with \`npx attrs-ts build${situation.projectFlag}\` in place of tsc, which ignores plugins.`,
        ...scripts.map((name) => `In the "${name}" script of package.json, write \`attrs-ts build\` for \`tsc\`.`),
      ],
    };
  },
};
