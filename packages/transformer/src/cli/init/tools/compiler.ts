import { scriptsRunning } from "../situation.js";
import type { Tool } from "./tool.js";

export const compiler: Tool = {
  isUsed: () => true,
  setUp(situation) {
    const scripts = situation.packages.has("ts-patch") ? [] : scriptsRunning(situation, "tsc");
    // Next.js and Nest's command compile the app themselves.
    const hasOwnBuild = situation.packages.has("next") || situation.packages.has("@nestjs/cli");
    const [task, command] = hasOwnBuild ? ["Check types", "check"] : ["Build", "build"];
    return {
      steps: [
        `${task} with \`npx attrs-ts ${command}${situation.projectFlag}\` in place of tsc, which ignores plugins.`,
        ...scripts.map((name) => `In the "${name}" script of package.json, write \`attrs-ts build\` for \`tsc\`.`),
      ],
    };
  },
};
