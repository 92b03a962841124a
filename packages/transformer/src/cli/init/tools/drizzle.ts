import { findFile } from "../situation.js";
import { withLines, type Tool } from "./tool.js";

export const drizzle: Tool = {
  isUsed: ({ packages }) => packages.has("drizzle-kit"),
  setUp(situation) {
    const config = findFile(situation, "drizzle.config") ?? "drizzle.config.ts";
    const instruction = `If drizzle-kit's schema imports a class other than by \`import type\`, build first, and in ${config}:`;
    return { steps: [withLines(instruction, ['schema: "./dist/schema.js", // the compiled file'])] };
  },
};
